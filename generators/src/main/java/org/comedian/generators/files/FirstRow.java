package org.comedian.generators.files;

import java.util.List;
import java.util.stream.IntStream;
import org.comedian.generators.files.ReadOptions.Role;

/**
 * A table's first row with a number. It may be a header such as {@code name,east,north,2020}, or a
 * place that has a header's name, such as {@code Long,3,4}.
 */
record FirstRow(Row row, List<Row> below) {
  private static final List<Role> NAMING = List.of(Role.ID, Role.CLIENT, Role.FACILITY);

  Verdict isHeader() {
    if (columns().noneMatch(this::couldBeHeaded)) {
      return Verdict.NO;
    }
    int[] numeric = columns().filter(column -> NumberText.isNumber(row.cell(column))).toArray();
    double[] numbers =
        IntStream.of(numeric).mapToDouble(column -> NumberText.plain(row.cell(column))).toArray();
    if (!IntStream.of(numeric).allMatch(column -> NumberText.isCount(row.cell(column)))) {
      return Verdict.NO;
    }
    if (columns().anyMatch(this::isWordOverNumbers)) {
      return Verdict.YES;
    }
    if (!namesColumns(numbers)) {
      return Verdict.NO;
    }
    return IntStream.of(numeric).allMatch(this::holdsFractions) ? Verdict.YES : Verdict.UNCLEAR;
  }

  private IntStream columns() {
    return IntStream.range(0, row.width());
  }

  /** "Name" can head anything, but "Long" only numbers. */
  private boolean couldBeHeaded(int column) {
    String cell = row.cell(column);
    return cell.length() > 1
        && ColumnNames.isUsual(cell)
        && (NAMING.stream().anyMatch(role -> ColumnNames.isHeaderOf(role, cell))
            || Row.mostly(below, column, NumberText::isNumber));
  }

  private boolean isWordOverNumbers(int column) {
    return (column == 0 || !row.cell(column).isEmpty())
        && !NumberText.isNumber(row.cell(column))
        && !below.isEmpty()
        && below.stream().allMatch(data -> NumberText.isNumber(data.cell(column)));
  }

  private boolean holdsFractions(int column) {
    return Row.mostly(below, column, cell -> NumberText.lenient(cell) % 1 != 0);
  }

  /** Columns are numbered from 0 or 1, or by rising years. */
  private static boolean namesColumns(double[] numbers) {
    return (numbers[0] <= 1
            && IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == numbers[0] + at))
        || (numbers[0] >= 1900
            && numbers[numbers.length - 1] <= 2100
            && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] > numbers[at - 1]));
  }
}
