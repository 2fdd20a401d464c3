package org.comedian.harness.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.comedian.core.BadInputException;
import org.comedian.harness.io.CsvFile;

/** optima.csv: what the search for each problem's optimum proved, so that it is made once. */
public final class Optima implements Closeable {
  static final String FILE = "optima.csv";
  static final List<String> HEADER =
      List.of("instance_id", "lower_bound", "best_cost", "tolerance", "time_limit");

  /** A search's result, and the seconds that it was allowed. */
  private record Search(Known known, double limit) {}

  private final Map<String, Search> searches = new ConcurrentHashMap<>();
  private final RowFile file;

  private Optima(RowFile file) {
    this.file = file;
  }

  /** Writes to {@code folder}, and knows the searches of {@code others} as well. */
  public static Optima open(Path folder, Path... others) throws IOException {
    Optima optima = new Optima(RowFile.open(folder.resolve(FILE), HEADER));
    for (Path other : others) {
      optima.load(other.resolve(FILE));
    }
    optima.load(folder.resolve(FILE));
    return optima;
  }

  private void load(Path path) throws IOException {
    RowFile.read(
        path,
        HEADER,
        row -> {
          List<String> cells = HEADER.stream().map(column -> row.getOrDefault(column, "")).toList();
          try {
            double[] numbers = cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
            keep(
                cells.get(0),
                new Search(new Known(numbers[0], numbers[1], numbers[2]), numbers[3]));
          } catch (NumberFormatException e) {
            throw new BadInputException(
                path + ": the row of " + cells.get(0) + " is damaged; delete it", e);
          }
        });
  }

  private void keep(String instanceId, Search search) {
    searches.merge(instanceId, search, (old, later) -> old.known().settled() ? old : later);
  }

  /** What is known, unless a search with this limit might prove more. */
  public Optional<Known> recall(String instanceId, double limit) {
    return Optional.ofNullable(searches.get(instanceId))
        .filter(search -> search.known().settled() || search.limit() >= limit)
        .map(Search::known);
  }

  public void remember(String instanceId, Known known, double limit) throws IOException {
    keep(instanceId, new Search(known, limit));
    List<Object> values =
        List.of(instanceId, known.lower(), known.upper(), known.tolerance(), limit);
    Map<String, String> row = new HashMap<>();
    for (int column = 0; column < HEADER.size(); column++) {
      row.put(HEADER.get(column), CsvFile.cell(values.get(column)));
    }
    file.append(row);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
