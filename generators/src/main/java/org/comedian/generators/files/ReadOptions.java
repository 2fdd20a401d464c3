package org.comedian.generators.files;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.comedian.core.BadInputException;
import org.comedian.core.Labels;
import org.comedian.core.Parameter;
import org.comedian.core.Settings;
import org.comedian.core.distance.Rounding;

/**
 * How to read an instance file. Each parameter is a flag of {@code solve} and a key of a study.
 *
 * @param settings values for {@link #PARAMETERS}
 * @param columns the header that fills a role, where the usual names do not
 */
public record ReadOptions(Settings settings, Map<Role, String> columns) {
  /** What a column of a table means. */
  public enum Role {
    ID,
    X,
    Y,
    LAT,
    LON,
    WEIGHT,
    CAPACITY,
    CLIENT,
    FACILITY,
    DISTANCE
  }

  public static final Parameter<String> FORMAT = Parameter.text("format", "the file's format");
  public static final Parameter<Path> CLIENTS = Parameter.file("clients", "a table of the clients");
  public static final Parameter<Rounding> ROUNDING =
      Parameter.choice("rounding", "how distances between points are rounded", Rounding.class);
  public static final List<Parameter<?>> PARAMETERS = List.of(FORMAT, CLIENTS, ROUNDING);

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
      headers.put(
          Labels.parse(Role.class, "column role", column.substring(0, equals).strip()),
          column.substring(equals + 1));
    }
    return new ReadOptions(Settings.parse(PARAMETERS, given), headers);
  }
}
