package org.comedian.harness.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.comedian.core.Tolerance;
import org.comedian.harness.results.Ratios;
import org.comedian.harness.results.Searches;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * Gives the rows that were written before their optimum was proven that optimum and their ratios.
 * Otherwise a summary would rest on the runs that happened to come later.
 */
final class LateRatios {
  private LateRatios() {}

  /** Changes the table, and no file. */
  static void fillIn(Table runs, Path dir, Consumer<String> notes) throws IOException {
    Map<String, Double> optima = provenOptima(runs, Searches.read(dir));
    int contradictions = 0;
    for (Row row : runs) {
      Double optimum = optima.get(row.getString("instance_id"));
      if (optimum != null && row.isMissing("optimum") && contradicts(row, optimum)) {
        contradictions++;
        if (above(optimum, row.getDouble("cost"))) {
          // Then it is no optimum.
          optima.remove(row.getString("instance_id"));
        }
      }
    }
    int rated = 0;
    for (Row row : runs) {
      Double optimum = optima.get(row.getString("instance_id"));
      if (optimum != null && row.isMissing("optimum")) {
        row.setDouble("optimum", optimum);
        if (!row.isMissing("cost") && !row.isMissing("base_cost")) {
          Ratios ratios =
              Ratios.of(
                  row.getDouble("cost"),
                  optimum,
                  row.getDouble("base_cost"),
                  (int) row.getDouble("clients"));
          row.setDouble("ratio", ratios.ratio());
          row.setDouble("delta_ratio", ratios.deltaRatio());
          rated++;
        }
      }
    }
    if (rated > 0) {
      notes.accept(
          "The report works out the ratios of "
              + Words.count(rated, "run")
              + " from optima that were proven later; runs.csv has none for them.");
    }
    if (contradictions > 0) {
      notes.accept(
          "An optimum that was proven later contradicts the cost, bound or guarantee of "
              + Words.count(contradictions, "run")
              + "; '--retry ok,timeout' makes and judges them again.");
    }
  }

  /** By instance id: from another row of the instance, or else from optima.csv. */
  private static Map<String, Double> provenOptima(Table runs, Searches searches) {
    Map<String, Double> optima = new HashMap<>();
    for (Row row : runs) {
      String id = row.getString("instance_id");
      if (row.isMissing("optimum")) {
        searches.optimum(id).ifPresent(optimum -> optima.putIfAbsent(id, optimum));
      } else {
        optima.put(id, row.getDouble("optimum"));
      }
    }
    optima.remove("");
    return optima;
  }

  /** Whether the row would be invalid had the optimum been known. An empty cell claims nothing. */
  private static boolean contradicts(Row row, double optimum) {
    double cost = row.getDouble("cost");
    return above(optimum, cost)
        || above(row.getDouble("lower_bound"), optimum)
        || (row.getDouble("confidence") >= 1 && above(cost, row.getDouble("guarantee") * optimum));
  }

  /** With the widest tolerance, since a row does not say which solver proved its optimum. */
  private static boolean above(double value, double limit) {
    return value > limit && !Tolerance.atMost(value, limit, Tolerance.MIP);
  }
}
