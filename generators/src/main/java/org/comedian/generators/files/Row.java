package org.comedian.generators.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A row of a table, its cells without quotes and padding. */
record Row(long line, List<String> cells) {
  /** Empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells, less the empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The number of empty cells at the start. */
  int margin() {
    int margin = 0;
    while (margin < cells.size() && cells.get(margin).isEmpty()) {
      margin++;
    }
    return margin;
  }

  int count(Predicate<String> kind) {
    int count = 0;
    for (String cell : cells) {
      count += kind.test(cell) ? 1 : 0;
    }
    return count;
  }

  int numbers() {
    return count(NumberText::isNumber);
  }

  int filled() {
    return count(cell -> !cell.isEmpty());
  }

  /** Whether over half the rows have such a cell in this column. */
  static boolean mostly(List<Row> rows, int column, Predicate<String> kind) {
    return 2 * rows.stream().filter(row -> kind.test(row.cell(column))).count() > rows.size();
  }

  /** The commonest size among the rows that hold a number; of equals, the first to get there. */
  static int usual(List<Row> rows, Function<Row, Integer> size) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      if (row.cells.stream().anyMatch(NumberText::isNumber)) {
        int own = size.apply(row);
        if (counts.merge(own, 1, Integer::sum) > counts.getOrDefault(usual, 0)) {
          usual = own;
        }
      }
    }
    return usual;
  }
}
