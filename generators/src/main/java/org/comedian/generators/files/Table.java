package org.comedian.generators.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comedian.core.BadInputException;
import org.comedian.generators.files.ReadOptions.Delimiter;

/** A delimited file, with a sample of its first rows. The one reader under every kind of table. */
final class Table {
  private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[\\s,;]*");

  private final RowSource source;
  private final Reading reading;
  private final List<Row> sample = new ArrayList<>();
  private final int margin;
  private final int width;

  private Table(RowSource source, Reading reading) {
    this.source = source;
    this.reading = reading;
    source.sample(sample);
    if (sample.isEmpty()) {
      throw file().fault("there are no rows; give a file with data");
    }
    margin = sample.stream().mapToInt(Row::margin).min().orElse(0);
    sample.replaceAll(this::withoutMargin);
    if (margin > 0) {
      note("skipped " + Phrases.count(margin, "empty column", "empty columns") + " on the left");
    }
    width = Row.usual(sample, Row::width);
  }

  /** The instance file itself. */
  static Table first(TextFile file, Reading reading) {
    return open(file, reading, reading.use(ReadOptions.SKIP_LINES).orElse(0), false);
  }

  static Table ofClients(Path path, Reading reading) {
    return open(reading.open(path), reading, 0, false);
  }

  /** A file of weights or capacities, which may be a single column. */
  static Table ofAmounts(Path path, Reading reading) {
    return open(reading.open(path), reading, 0, true);
  }

  private static Table open(TextFile file, Reading reading, int skipped, boolean mayBeOneColumn) {
    Optional<Delimiter> declared = skipped == 0 ? declaredDelimiter(file) : Optional.empty();
    int top = declared.isPresent() ? 1 : skipped;
    Delimiter delimiter =
        reading
            .use(ReadOptions.DELIMITER)
            .or(() -> declared)
            .orElseGet(
                () -> DelimiterGuess.of(file, top, reading.columns().values(), mayBeOneColumn));
    return new Table(new RowSource(file, delimiter, top), reading);
  }

  /** What Excel's first line, as in {@code sep=;}, says. */
  private static Optional<Delimiter> declaredDelimiter(TextFile file) {
    try (BufferedReader text = file.reader()) {
      Matcher line = EXCEL_SEPARATOR.matcher(Objects.requireNonNullElse(text.readLine(), ""));
      if (!line.matches()) {
        return Optional.empty();
      }
      for (Delimiter delimiter : Delimiter.values()) {
        if (RowSource.separator(delimiter) == line.group(1).charAt(0)) {
          return Optional.of(delimiter);
        }
      }
      throw file.fault(
          1,
          "cells cannot be separated by "
              + Phrases.quote(line.group(1))
              + "; save the table with commas, semicolons or tabs");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  TextFile file() {
    return source.file();
  }

  Delimiter delimiter() {
    return source.delimiter();
  }

  List<Row> sample() {
    return sample;
  }

  /** How wide most rows of data are. */
  int width() {
    return width;
  }

  /** The index in the sample of the first row that is neither a title nor a header of words. */
  int firstData() {
    for (int index = 0; index < sample.size(); index++) {
      if (!isProse(index)) {
        return index;
      }
    }
    throw file()
        .fault(
            sample.get(0).line(),
            "no row of numbers follows "
                + Phrases.quoteAll(sample.get(0).cells())
                + "; add the data, or check --format and --delimiter");
  }

  private boolean isProse(int index) {
    Row row = sample.get(index);
    int words = row.filled() - row.numbers();
    if (words == row.filled()) {
      return true;
    }
    boolean setApart = index + 1 < sample.size() && sample.get(index + 1).line() > row.line() + 1;
    return row.width() != width
        && words > 0
        && (setApart
            || row.cell(0).startsWith("#")
            || (delimiter() == Delimiter.BLANKS && words > 1));
  }

  /** Tells the user of the rows above this one of the sample, which are not read. */
  void noteTitle(int firstRead) {
    if (firstRead > 0) {
      Row title = sample.get(0);
      note(
          "skipped "
              + Phrases.count(firstRead, "row", "rows")
              + " above line "
              + sample.get(firstRead).line()
              + " as a title: "
              + Phrases.quote(String.join(" ", title.cells()).strip()));
    }
  }

  /** Visits the rows below a line. */
  void forEachBelow(long line, Consumer<Row> visitor) {
    source.visitWhile(
        row -> {
          if (row.line() > line) {
            visitor.accept(withoutMargin(row));
          }
          return true;
        });
  }

  /** A table need not start in the sheet's first column. */
  private Row withoutMargin(Row row) {
    if (row.margin() < margin) {
      throw fault(row, "this row starts to the left of the table; move or delete it");
    }
    return margin == 0 ? row : new Row(row.line(), row.cells().subList(margin, row.cells().size()));
  }

  /** The fault of a row that should have {@code expected} cells. */
  BadInputException wrongWidth(Row row, int expected) {
    int cells = row.width() > expected ? row.width() : row.cells().size();
    String mend;
    if (cells < expected) {
      mend = "complete it, or delete it if it is no data (--skip-lines passes over titles)";
    } else if (delimiter() == Delimiter.COMMA || delimiter() == Delimiter.BLANKS) {
      mend =
          "put quotes around names and numbers that contain "
              + (delimiter() == Delimiter.COMMA ? "a comma" : "a blank")
              + ", or check --delimiter";
    } else {
      mend = "remove the surplus, or check --delimiter";
    }
    return fault(
        row,
        "this row is too "
            + (cells < expected ? "short" : "long")
            + ", with "
            + Phrases.count(cells, "cell", "cells")
            + " in place of "
            + expected
            + "; "
            + mend);
  }

  BadInputException fault(Row row, String causeAndMend) {
    return file().fault(row.line(), causeAndMend);
  }

  void note(String text) {
    reading.note(file(), text);
  }
}
