package org.comedian.generators.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.comedian.generators.files.ReadOptions.Role;

/** The headers that need no {@code --column}, and how headers are compared. */
final class ColumnNames {
  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[][^()\\[\\]]*[)\\]]$");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\h\\v_.:#*-]");
  private static final int LONGEST = 200;

  private ColumnNames() {}

  static List<String> usual(Role role) {
    return switch (role) {
      case ID -> List.of("id", "name");
      case X -> List.of("x", "xcoord", "xcoordinate", "easting");
      case Y -> List.of("y", "ycoord", "ycoordinate", "northing");
      case LAT -> List.of("lat", "latitude");
      case LON -> List.of("lon", "lng", "long", "longitude");
      case WEIGHT -> List.of("weight", "weights", "demand", "demands", "population", "pop");
      case CAPACITY -> List.of("capacity", "capacities");
      case CLIENT -> List.of("client", "clientid", "customer", "customerid");
      case FACILITY -> List.of("facility", "facilityid");
      case DISTANCE -> List.of("distance", "dist");
      default -> List.of();
    };
  }

  static boolean isHeaderOf(Role role, String cell) {
    return usual(role).contains(key(cell));
  }

  static boolean isUsual(String cell) {
    String key = key(cell);
    return Arrays.stream(Role.values()).anyMatch(role -> usual(role).contains(key));
  }

  /** Whether a header that the user typed is this one, but for case and blanks. */
  static boolean same(String given, String cell) {
    return !given.isEmpty() && given.equalsIgnoreCase(Phrases.oneLine(cell));
  }

  /** A header without case, blanks, punctuation and a unit: "X_Coord (m)" is "xcoord". */
  static String key(String cell) {
    if (cell.length() > LONGEST) {
      return "";
    }
    return PUNCTUATION
        .matcher(UNIT.matcher(cell).replaceFirst(""))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
