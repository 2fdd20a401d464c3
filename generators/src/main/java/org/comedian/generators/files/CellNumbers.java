package org.comedian.generators.files;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.comedian.core.Labels;
import org.comedian.core.Numbers;
import org.comedian.generators.files.ReadOptions.DecimalMark;
import org.comedian.generators.files.ReadOptions.Delimiter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, and settles its decimal mark. A cell like 1,5 or 0.125 proves the
 * mark; one like 1,234 or 1.234 can be read both ways, and waits for such proof.
 */
final class CellNumbers {
  private record Cell(Row row, String text, Quantity quantity) {
    boolean hasComma() {
      return text.indexOf(',') >= 0;
    }
  }

  private final Table table;
  private final boolean given;
  private final Set<Quantity> proven = EnumSet.noneOf(Quantity.class);
  private final List<Cell> doubts = new ArrayList<>();
  private @Nullable DecimalMark mark;
  private @Nullable Cell proof;
  private boolean assumedPoint;

  private CellNumbers(Table table, @Nullable DecimalMark mark, boolean given) {
    this.table = table;
    this.mark = mark;
    this.given = given;
  }

  /** Runs a pass over the table, and once more if it began with the wrong decimal mark. */
  static <T> T settle(Table table, Reading reading, Function<CellNumbers, T> pass) {
    Optional<DecimalMark> given = reading.use(ReadOptions.DECIMAL);
    CellNumbers numbers = new CellNumbers(table, given.orElse(null), given.isPresent());
    T result = pass.apply(numbers);
    if (numbers.assumedPoint && numbers.mark == DecimalMark.COMMA) {
      result = pass.apply(numbers);
    }
    numbers.doubts.forEach(numbers::explain);
    if (given.isEmpty() && numbers.mark == DecimalMark.COMMA) {
      table.note("numbers have decimal commas");
    }
    return result;
  }

  double read(Row row, int column, Quantity quantity) {
    String text = row.cell(column);
    double value = NumberText.plain(text);
    boolean pointSettled = mark == DecimalMark.POINT && (given || proven.contains(quantity));
    if (Double.isNaN(value) || (!pointSettled && text.indexOf('.') >= 0)) {
      if (quantity.mayBeInfinite() && NumberText.isInfinity(text)) {
        return Double.POSITIVE_INFINITY;
      }
      value = weigh(new Cell(row, text, quantity));
    }
    if (!quantity.allows(value)) {
      String hint = "";
      if (Double.isNaN(value) && given && !Double.isNaN(NumberText.lenient(text))) {
        hint = ", or check --decimal";
      } else if (Double.isNaN(value) && quantity.mayBeInfinite()) {
        hint = ", or inf for " + (quantity == Quantity.CAPACITY ? "no limit" : "unreachable");
      }
      throw table.fault(
          row, "in column " + (column + 1) + ", " + quantity.complaint(text, value) + hint);
    }
    return value;
  }

  private double weigh(Cell cell) {
    double withPoint = NumberText.formatted(cell.text(), DecimalMark.POINT);
    double withComma = NumberText.formatted(cell.text(), DecimalMark.COMMA);
    if (!given && Double.compare(withPoint, withComma) != 0) {
      // The range settles a latitude of 52,520.
      boolean pointFits = cell.quantity().allows(withPoint);
      if (pointFits != cell.quantity().allows(withComma)) {
        prove(pointFits ? DecimalMark.POINT : DecimalMark.COMMA, cell);
      } else if (pointFits) {
        doubt(cell);
      } else {
        return NumberText.lenient(cell.text());
      }
    }
    return mark == DecimalMark.COMMA ? withComma : withPoint;
  }

  private void prove(DecimalMark shown, Cell cell) {
    if (proof == null) {
      proof = cell;
      mark = shown;
    } else if (mark != shown) {
      throw table.fault(
          cell.row(),
          Phrases.quote(cell.text())
              + " needs a decimal "
              + Labels.of(shown)
              + ", but "
              + Phrases.quote(proof.text())
              + " on line "
              + proof.row().line()
              + " the other mark; write all numbers one way");
    }
    proven.add(cell.quantity());
  }

  private void doubt(Cell cell) {
    assumedPoint |= mark == null;
    for (Cell earlier : doubts) {
      if (earlier.quantity() == cell.quantity() && earlier.hasComma() == cell.hasComma()) {
        return;
      }
    }
    doubts.add(cell);
  }

  /** Passes, notes or refuses a cell that can be read both ways. */
  private void explain(Cell cell) {
    boolean commas = table.delimiter() == Delimiter.COMMA;
    boolean count = cell.quantity() == Quantity.WEIGHT || cell.quantity() == Quantity.CAPACITY;
    // Where 1.234 is a thousand, spreadsheets separate cells by semicolons or tabs.
    boolean plainFraction =
        !cell.hasComma()
            && mark != DecimalMark.COMMA
            && (commas || table.delimiter() == Delimiter.BLANKS);
    if (plainFraction || proven.contains(cell.quantity())) {
      return;
    }
    String text = Phrases.quote(cell.text());
    if (count
        && !cell.hasComma()
        && mark == DecimalMark.POINT
        && table.delimiter() == Delimiter.SEMICOLON) {
      // Coordinates pasted from a map keep their points in a sheet whose counts are 1.234.
      throw table.fault(
          cell.row(),
          "the "
              + Labels.of(cell.quantity())
              + " "
              + text
              + " may be a fraction or a thousand; give --decimal point for a fraction, or remove the points between thousands");
    }
    if (proof == null && !(commas && count)) {
      throw table.fault(
          cell.row(),
          text
              + " is "
              + spell(cell, DecimalMark.POINT)
              + " with a decimal point and "
              + spell(cell, DecimalMark.COMMA)
              + " with a decimal comma, and no other cell tells which; give --decimal point or --decimal comma");
    }
    table.note(
        "read "
            + text
            + " on line "
            + cell.row().line()
            + " as "
            + spell(cell, mark == null ? DecimalMark.POINT : mark)
            + (proof == null
                ? "; if its comma is the decimal mark, give --decimal comma"
                : ", going by " + Phrases.quote(proof.text()) + " on line " + proof.row().line()));
  }

  private static String spell(Cell cell, DecimalMark mark) {
    return Numbers.exact(NumberText.formatted(cell.text(), mark));
  }
}
