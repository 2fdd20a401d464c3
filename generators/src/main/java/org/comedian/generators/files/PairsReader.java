package org.comedian.generators.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.comedian.core.Instance;
import org.comedian.core.Labels;
import org.comedian.core.Numbers;
import org.comedian.core.distance.Arcs;
import org.comedian.core.distance.TableDistances;
import org.comedian.generators.files.ReadOptions.Role;

/** A table with a row for each client and facility that can reach each other. */
final class PairsReader {
  private static final List<Role> REQUIRED = List.of(Role.CLIENT, Role.FACILITY, Role.DISTANCE);

  /** The clients or the facilities in order of first appearance, with a weight or capacity each. */
  private final class Side {
    private final Role role;
    private final Role amount;
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final Doubles amounts = new Doubles();

    Side(Role role, Role amount) {
      this.role = role;
      this.amount = amount;
    }

    int index(Row row) {
      String id = columns.id(row, role);
      int index = indices.computeIfAbsent(id, unseen -> indices.size());
      if (columns.has(amount)) {
        double value = columns.number(row, amount, numbers);
        if (index == amounts.size()) {
          amounts.add(value);
        } else if (amounts.get(index) != value) {
          throw columns
              .table()
              .fault(
                  row,
                  "the "
                      + Labels.of(role)
                      + " "
                      + Phrases.quote(id)
                      + " has the "
                      + Labels.of(amount)
                      + " "
                      + Numbers.exact(value)
                      + " here and "
                      + Numbers.exact(amounts.get(index))
                      + " above; make them agree, or give --column "
                      + Labels.of(amount)
                      + "=none");
        }
      }
      return index;
    }
  }

  private final Columns columns;
  private final CellNumbers numbers;
  private final Side clients = new Side(Role.CLIENT, Role.WEIGHT);
  private final Side facilities = new Side(Role.FACILITY, Role.CAPACITY);
  private int reachable;

  private PairsReader(Columns columns, CellNumbers numbers) {
    this.columns = columns;
    this.numbers = numbers;
  }

  /** Whether a row names the columns of pairs, and no coordinates. */
  static boolean recognises(Table table, Reading reading) {
    ColumnWishes wishes = new ColumnWishes(reading, Map.of());
    return table.sample().stream()
        .anyMatch(
            row ->
                wishes.namesAll(row, REQUIRED)
                    && PointsReader.COORDINATES.stream()
                        .noneMatch(axes -> wishes.namesAll(row, axes)));
  }

  static Instance read(TextFile file, Reading reading) {
    Table table = Table.first(file, reading);
    Columns columns = new Columns(table, new ColumnWishes(reading, Map.of()), List.of(REQUIRED));
    if (columns.isOpenToDefaults(
            Role.CLIENT, Role.FACILITY, Role.DISTANCE, Role.WEIGHT, Role.CAPACITY)
        && table.width() == 3) {
      columns.assume(Role.CLIENT, Role.FACILITY, Role.DISTANCE);
    }
    columns.require(REQUIRED, "");
    if (!reading.has(ReadOptions.CAPACITIES)) {
      columns.bind(Role.CAPACITY);
    }
    columns.note(
        "", reading.has(ReadOptions.WEIGHTS) || columns.bind(Role.WEIGHT) ? "" : "every weight 1");
    Limits.require(file.path().toString(), 0, file.dataLines(), Limits.BYTES_PER_ARC);
    return CellNumbers.settle(table, reading, numbers -> new PairsReader(columns, numbers).read());
  }

  private Instance read() {
    // The ids come first, as the sizes of the table of distances depend on them.
    columns.forEachRow(
        row -> {
          clients.index(row);
          facilities.index(row);
          reachable += Double.isFinite(distance(row)) ? 1 : 0;
        });
    if (facilities.indices.isEmpty()) {
      throw columns.fault("there are no rows below this header; add the data");
    }
    Arcs.Builder pairs = new Arcs.Builder(clients.indices.size(), facilities.indices.size());
    columns.forEachRow(
        row -> {
          double distance = distance(row);
          if (Double.isFinite(distance)) {
            pairs.add(clients.index(row), facilities.index(row), distance);
          }
        });
    TableDistances distances = TableDistances.ofPairs(pairs.build(), facilities.indices.size());
    columns.forEachRow(row -> requireAgreement(row, distances));
    if (distances.pairs().size() < reachable) {
      columns
          .table()
          .note(
              Phrases.count(reachable - distances.pairs().size(), "row repeats", "rows repeat")
                  + " a pair with the same distance; each pair counts once");
    }
    Instance instance =
        Instance.of(distances)
            .withFacilityIds(List.copyOf(facilities.indices.keySet()))
            .withClientIds(List.copyOf(clients.indices.keySet()));
    instance =
        columns.has(Role.WEIGHT) ? instance.withWeights(clients.amounts.toArray()) : instance;
    return columns.has(Role.CAPACITY)
        ? instance.withCapacities(facilities.amounts.toArray())
        : instance;
  }

  private void requireAgreement(Row row, TableDistances distances) {
    double least = distances.between(clients.index(row), facilities.index(row));
    if (least != distance(row)) {
      throw columns
          .table()
          .fault(
              row,
              "the pair "
                  + Phrases.quote(columns.id(row, Role.CLIENT))
                  + ", "
                  + Phrases.quote(columns.id(row, Role.FACILITY))
                  + " is at "
                  + Numbers.exact(distance(row))
                  + " here and at "
                  + Numbers.exact(least)
                  + " on another line; keep one, or give places of the same name different ids");
    }
  }

  private double distance(Row row) {
    return columns.number(row, Role.DISTANCE, numbers);
  }
}
