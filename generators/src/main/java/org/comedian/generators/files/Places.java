package org.comedian.generators.files;

import java.util.ArrayList;
import java.util.List;
import org.comedian.core.BadInputException;
import org.comedian.core.Instance;
import org.comedian.core.distance.Points;
import org.comedian.generators.files.ReadOptions.Role;
import org.jspecify.annotations.Nullable;

/** The rows of a table of points. */
final class Places {
  private final Columns columns;
  private final List<Role> axes;
  private final Doubles coordinates = new Doubles();
  private final Doubles weights = new Doubles();
  private final Doubles capacities = new Doubles();
  private List<String> ids = new ArrayList<>();
  private int size;
  private @Nullable Row last;

  private Places(Columns columns, List<Role> axes) {
    this.columns = columns;
    this.axes = axes;
  }

  static Places read(Columns columns, List<Role> axes, CellNumbers numbers) {
    Places places = new Places(columns, axes);
    // Each row waits for the next, because only the last one can be the totals.
    columns.forEachRow(
        row -> {
          if (places.last != null) {
            places.add(places.last, numbers);
          }
          places.last = row;
        });
    if (places.last != null) {
      places.addLast(places.last, numbers);
    }
    if (places.size == 0) {
      throw columns.fault("there are no rows below this header; add the data");
    }
    places.ids = Ids.distinct(places.ids, columns.table());
    return places;
  }

  Points points() {
    return Points.of(axes.size(), coordinates.toArray());
  }

  Instance asFacilitiesOf(Instance instance) {
    Instance named = columns.has(Role.ID) ? instance.withFacilityIds(ids) : instance;
    return columns.has(Role.CAPACITY) ? named.withCapacities(capacities.toArray()) : named;
  }

  Instance asClientsOf(Instance instance) {
    Instance named = columns.has(Role.ID) ? instance.withClientIds(ids) : instance;
    return columns.has(Role.WEIGHT) ? named.withWeights(weights.toArray()) : named;
  }

  private void add(Row row, CellNumbers numbers) {
    for (Role axis : axes) {
      coordinates.add(columns.number(row, axis, numbers));
    }
    if (columns.has(Role.WEIGHT)) {
      weights.add(columns.number(row, Role.WEIGHT, numbers));
    }
    if (columns.has(Role.CAPACITY)) {
      capacities.add(columns.number(row, Role.CAPACITY, numbers));
    }
    if (columns.has(Role.ID)) {
      ids.add(columns.id(row, Role.ID));
    }
    size++;
  }

  /** A place may be called Total, so the name alone does not make a row the totals. */
  private void addLast(Row row, CellNumbers numbers) {
    boolean called = size > 0 && row.count(ColumnNames::isTotal) > 0;
    if (called
        && axes.stream().noneMatch(axis -> NumberText.isNumber(row.cell(columns.column(axis))))) {
      columns.table().note("skipped the totals on line " + row.line());
      return;
    }
    try {
      add(row, numbers);
    } catch (BadInputException e) {
      throw called ? totals(row) : e;
    }
    if (called
        && (endsInSum(coordinates, axes.size())
            || endsInSum(weights, 1)
            || endsInSum(capacities, 1))) {
      throw totals(row);
    }
  }

  private BadInputException totals(Row row) {
    return columns
        .table()
        .fault(row, "this row seems to hold totals; delete it, or rename it if it is a place");
  }

  /** Whether the last of every {@code step}-th value is the sum of those before it. */
  private static boolean endsInSum(Doubles values, int step) {
    int last = values.size() - step;
    double sum = 0;
    for (int index = 0; index < last; index += step) {
      sum += values.get(index);
    }
    return sum != 0 && Math.abs(values.get(last) - sum) <= 1e-3 * Math.abs(sum);
  }
}
