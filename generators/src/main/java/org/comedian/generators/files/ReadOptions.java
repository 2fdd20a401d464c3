package org.comedian.generators.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.comedian.core.BadInputException;
import org.comedian.core.Labels;
import org.comedian.core.Parameter;
import org.comedian.core.Settings;
import org.comedian.core.distance.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * How to read an instance file. Each parameter is a flag of {@code solve} and a key of a study.
 *
 * @param settings values for {@link #PARAMETERS}
 * @param columns the header or 1-based position that fills a role, where the usual names do not;
 *     "none" leaves the role empty
 */
public record ReadOptions(Settings settings, Map<Role, String> columns) {
  /** What a column of a table means. Those that start with CLIENT_ are for the clients' file. */
  public enum Role {
    ID,
    X,
    Y,
    Z,
    LAT,
    LON,
    WEIGHT,
    CAPACITY,
    CLIENT,
    FACILITY,
    DISTANCE,
    CLIENT_X,
    CLIENT_Y,
    CLIENT_Z,
    CLIENT_LAT,
    CLIENT_LON
  }

  /** The kinds of instance file. */
  public enum Format {
    POINTS,
    MATRIX,
    PAIRS,
    ORLIB,
    TSPLIB,
    DIMACS,
    JSON
  }

  /** What stands between the cells of a table. */
  public enum Delimiter {
    TAB,
    SEMICOLON,
    BAR,
    COMMA,
    BLANKS
  }

  /** What stands before the fraction of a number. The other mark may then group thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Which of a matrix's rows and columns begin with a label. */
  public enum MatrixLabels {
    NONE,
    ROWS,
    COLUMNS,
    BOTH
  }

  public static final Parameter<Format> FORMAT =
      Parameter.choice(
          "format",
          "the file's format; all but matrix are recognised from the content",
          Format.class);
  public static final Parameter<Path> CLIENTS =
      Parameter.file(
          "clients",
          "a table of the clients' points; the first file then holds only the facilities");
  public static final Parameter<Path> WEIGHTS =
      Parameter.file("weights", "a table with each client's weight");
  public static final Parameter<Path> CAPACITIES =
      Parameter.file("capacities", "a table with each facility's capacity");
  public static final Parameter<Rounding> ROUNDING =
      Parameter.choice("rounding", "how distances between points are rounded", Rounding.class);
  public static final Parameter<Charset> ENCODING =
      new Parameter<>(
          "encoding",
          "the encoding of files that have no byte-order mark",
          Charset.class,
          "a name such as utf-8, windows-1250 or shift_jis",
          ReadOptions::charset,
          null);
  public static final Parameter<Delimiter> DELIMITER =
      Parameter.choice("delimiter", "what separates the cells of a table", Delimiter.class);
  public static final Parameter<DecimalMark> DECIMAL =
      Parameter.choice(
          "decimal",
          "the decimal mark in tables, which settles 1,234 and 1.234",
          DecimalMark.class);
  public static final Parameter<MatrixLabels> LABELS =
      Parameter.choice(
          "labels",
          "whether the rows or columns of a matrix begin with a label",
          MatrixLabels.class);
  public static final Parameter<Integer> SKIP_LINES =
      Parameter.integer(
          "skip_lines", "lines to pass over at the top of the first table", 0, Integer.MAX_VALUE);
  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          FORMAT,
          CLIENTS,
          WEIGHTS,
          CAPACITIES,
          ROUNDING,
          ENCODING,
          DELIMITER,
          DECIMAL,
          LABELS,
          SKIP_LINES);

  public ReadOptions {
    columns = Map.copyOf(columns);
  }

  public static ReadOptions defaults() {
    return parse(Map.of(), List.of());
  }

  /** Reads what a user typed: parameters by name, and columns as ROLE=HEADER. */
  public static ReadOptions parse(Map<String, String> given, List<String> columns) {
    Map<Role, String> headers = new EnumMap<>(Role.class);
    for (String column : columns) {
      int equals = column.indexOf('=');
      if (equals < 0) {
        throw new BadInputException("the column '" + column + "' has no role; write ROLE=HEADER");
      }
      Role role =
          Labels.parse(
              Role.class, "column role", column.substring(0, equals).strip().replace('_', '-'));
      if (headers.put(role, column.substring(equals + 1).strip()) != null) {
        throw new BadInputException(
            "the column role '"
                + Labels.of(role)
                + "' is given twice; give it once (a clients' file has the roles client, client-x, client-lat and so on)");
      }
    }
    return new ReadOptions(Settings.parse(PARAMETERS, given), headers);
  }

  private static @Nullable Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
