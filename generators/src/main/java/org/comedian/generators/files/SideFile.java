package org.comedian.generators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comedian.core.Instance;
import org.comedian.core.Labels;
import org.comedian.generators.files.ReadOptions.Role;

/** A table of weights or capacities: matched by id if it has ids, and otherwise in order. */
final class SideFile {
  private final Table table;
  private final Reading reading;
  private final Role amount;
  private final List<String> ids;
  private final String owner;

  private SideFile(Table table, Reading reading, Role amount, List<String> ids) {
    this.table = table;
    this.reading = reading;
    this.amount = amount;
    this.ids = ids;
    owner = amount == Role.WEIGHT ? "client" : "facility";
  }

  /** The instance with the weights and capacities of the side files that were given. */
  static Instance addAll(Instance instance, Reading reading) {
    Instance weighted =
        reading
            .use(ReadOptions.WEIGHTS)
            .map(
                path ->
                    instance.withWeights(
                        read(path, reading, Role.WEIGHT, instance.clients(), instance::clientId)))
            .orElse(instance);
    return reading
        .use(ReadOptions.CAPACITIES)
        .map(
            path ->
                weighted.withCapacities(
                    read(
                        path, reading, Role.CAPACITY, instance.facilities(), instance::facilityId)))
        .orElse(weighted);
  }

  private static double[] read(
      Path path, Reading reading, Role amount, int count, IntFunction<String> id) {
    Table table = Table.ofAmounts(path, reading);
    SideFile side =
        new SideFile(table, reading, amount, IntStream.range(0, count).mapToObj(id).toList());
    Row first = table.sample().get(0);
    if (table.sample().size() == 1 && count > 1 && first.numbers() == first.width()) {
      return CellNumbers.settle(table, reading, numbers -> side.readRow(first, numbers));
    }
    Columns columns = side.columns();
    return CellNumbers.settle(table, reading, numbers -> side.readColumn(columns, numbers));
  }

  private Columns columns() {
    ColumnWishes wishes =
        amount == Role.WEIGHT
            ? ColumnWishes.forClients(reading)
            : ColumnWishes.forFacilities(reading);
    Columns columns = new Columns(table, wishes, Header.find(table, row -> isHeader(row, wishes)));
    int width = columns.header().width();
    if (width == 2 && columns.isOpenToDefaults(Role.ID, amount)) {
      columns.assume(Role.ID, amount);
    } else if (width == 1
        && !columns.bind(amount)
        && !ColumnNames.isUsual(columns.header().names().cell(0))) {
      columns.assume(amount);
    }
    // Another column may hold ids, in another order.
    boolean inOrder = width == 1 || wishes.isNone(Role.ID);
    if (inOrder) {
      columns.bind(Role.ID);
    }
    columns.require(inOrder ? List.of(amount) : List.of(amount, Role.ID), "");
    columns.note("", columns.has(Role.ID) ? "" : "one for each " + owner + " in order");
    return columns;
  }

  /** Beside a number, "Pop" or "Name" is a header unless the instance has that id. */
  private boolean isHeader(Row row, ColumnWishes wishes) {
    boolean namesAmount = wishes.namesAll(row, List.of(amount));
    if (row.numbers() == 0) {
      return namesAmount;
    }
    return (namesAmount
            || (wishes.position(amount, row.width()) >= 0
                && wishes.namesAll(row, List.of(Role.ID))))
        && row.count(cell -> ColumnNames.isUsual(cell) && ids.contains(cell)) == 0;
  }

  private double[] readRow(Row row, CellNumbers numbers) {
    requireCount(row.width());
    table.note("a " + Labels.of(amount) + " for each " + owner + " in order");
    Quantity quantity = amount == Role.WEIGHT ? Quantity.WEIGHT : Quantity.CAPACITY;
    return IntStream.range(0, row.width())
        .mapToDouble(column -> numbers.read(row, column, quantity))
        .toArray();
  }

  private double[] readColumn(Columns columns, CellNumbers numbers) {
    Doubles values = new Doubles();
    Doubles lines = new Doubles();
    List<String> names = new ArrayList<>();
    columns.forEachRow(
        row -> {
          values.add(columns.number(row, amount, numbers));
          if (columns.has(Role.ID)) {
            names.add(columns.id(row, Role.ID));
            lines.add((double) row.line());
          }
        });
    if (!columns.has(Role.ID)) {
      requireCount(values.size());
      return values.toArray();
    }
    Set<String> known = new HashSet<>(ids);
    List<String> distinct = Ids.distinct(names, table);
    Map<String, Double> byId = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      String name = Phrases.quote(names.get(index));
      if (!known.contains(distinct.get(index))) {
        throw table
            .file()
            .fault(
                (long) lines.get(index),
                known.contains(names.get(index))
                    ? name + " has more than one row; keep one"
                    : "there is no "
                        + owner
                        + " "
                        + name
                        + "; use the instance's ids, such as "
                        + Phrases.quoteAll(ids.subList(0, Math.min(2, ids.size()))));
      }
      byId.put(distinct.get(index), values.get(index));
    }
    return ids.stream().mapToDouble(id -> valueOf(id, byId)).toArray();
  }

  private double valueOf(String id, Map<String, Double> byId) {
    Double value = byId.get(id);
    if (value == null) {
      throw table
          .file()
          .fault(
              "the "
                  + owner
                  + " "
                  + Phrases.quote(id)
                  + " has no "
                  + Labels.of(amount)
                  + "; add a row for it");
    }
    return value;
  }

  private void requireCount(int given) {
    if (given != ids.size()) {
      throw table
          .file()
          .fault("there are " + given + " numbers; give " + ids.size() + ", one for each " + owner);
    }
  }
}
