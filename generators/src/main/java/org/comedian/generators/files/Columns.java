package org.comedian.generators.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.comedian.core.BadInputException;
import org.comedian.core.Labels;
import org.comedian.generators.files.ReadOptions.Delimiter;
import org.comedian.generators.files.ReadOptions.Role;

/** Which column of a table fills which role, and the rows of data under them. */
final class Columns {
  private final Table table;
  private final ColumnWishes wishes;
  private final Header header;
  private final Map<Role, Integer> bound = new EnumMap<>(Role.class);

  /** The header is the first row that names every role of one of the {@code alternatives}. */
  Columns(Table table, ColumnWishes wishes, List<List<Role>> alternatives) {
    this(
        table,
        wishes,
        Header.find(
            table, row -> alternatives.stream().anyMatch(roles -> wishes.namesAll(row, roles))));
  }

  Columns(Table table, ColumnWishes wishes, Header header) {
    this.table = table;
    this.wishes = wishes;
    this.header = header;
  }

  Table table() {
    return table;
  }

  Header header() {
    return header;
  }

  /** Whether the table is bare and the user placed none of these roles, so defaults may. */
  boolean isOpenToDefaults(Role... roles) {
    return header.bare()
        && Arrays.stream(roles).allMatch(role -> wishes.position(role, header.width()) < 0);
  }

  /** Gives the first columns to these roles, but for those that the user turned off. */
  void assume(Role... roles) {
    for (int column = 0; column < roles.length; column++) {
      if (!wishes.isNone(roles[column])) {
        bound.put(roles[column], column);
      }
    }
  }

  /** Looks for the role's column, and tells whether it has one. */
  boolean bind(Role role) {
    if (!bound.containsKey(role)) {
      List<Integer> found = find(role);
      if (found.size() > 1) {
        String first = header.names().cell(found.get(0));
        String second = header.names().cell(found.get(1));
        throw fault(
            Phrases.quote(first)
                + " (column "
                + (found.get(0) + 1)
                + ") and "
                + Phrases.quote(second)
                + " (column "
                + (found.get(1) + 1)
                + ") could both be the "
                + Labels.of(role)
                + "; choose, as in --column "
                + wishes.label(role)
                + "="
                + (found.get(0) + 1));
      }
      found.forEach(column -> bound.put(role, column));
    }
    return has(role);
  }

  /** Binds roles that must each have a column of their own; {@code hint} ends the complaint. */
  void require(List<Role> roles, String hint) {
    Map<Integer, Role> taken = new HashMap<>();
    for (Role role : roles) {
      if (!bind(role)) {
        throw missing(role, hint);
      }
      Role other = taken.put(column(role), role);
      if (other != null) {
        throw fault(
            header.describe(column(role))
                + " cannot be both "
                + Labels.of(other)
                + " and "
                + Labels.of(role)
                + "; correct --column");
      }
    }
  }

  private List<Integer> find(Role role) {
    List<Integer> named = wishes.named(role, header.names());
    if (!named.isEmpty() || wishes.isNone(role)) {
      wishes.followed(role);
      return named;
    }
    List<Integer> usual = wishes.usual(role, header.names());
    int position = wishes.position(role, header.names().cells().size());
    // With several tables, a position is for those whose headers leave the role open.
    if (position >= 0 && !(wishes.severalTables() && usual.size() == 1)) {
      wishes.followed(role);
      return List.of(position);
    }
    String given = wishes.given(role);
    if (given != null && !wishes.severalTables()) {
      throw fault(
          "there is no column "
              + Phrases.quote(given)
              + "; for --column "
              + Labels.of(role)
              + " choose from "
              + choices());
    }
    return usual;
  }

  private BadInputException missing(Role role, String hint) {
    return fault(
        (header.bare() ? "there is no header to tell which column is " : "no column is headed ")
            + Labels.of(role)
            + "; give --column "
            + wishes.label(role)
            + (header.bare() ? "=NUMBER" : "=HEADER")
            + ", choosing from "
            + choices()
            + hint);
  }

  private String choices() {
    return header.bare()
        ? "1 to " + header.width()
        : Phrases.quoteAll(header.names().cells().subList(0, header.width()));
  }

  BadInputException fault(String causeAndMend) {
    return table.file().fault(header.line(), causeAndMend);
  }

  boolean has(Role role) {
    return bound.containsKey(role);
  }

  int column(Role role) {
    return Objects.requireNonNull(bound.get(role));
  }

  String id(Row row, Role role) {
    String id = row.cell(column(role));
    if (id.isEmpty()) {
      throw table.fault(
          row,
          "in column "
              + (column(role) + 1)
              + ", the "
              + Labels.of(role)
              + " is missing; fill it in"
              + (role == Role.ID
                  ? ", or go by position with --column " + wishes.label(role) + "=none"
                  : ""));
    }
    return Phrases.oneLine(id);
  }

  double number(Row row, Role role, CellNumbers numbers) {
    Quantity quantity =
        switch (role) {
          case LAT -> Quantity.LATITUDE;
          case LON -> Quantity.LONGITUDE;
          case WEIGHT -> Quantity.WEIGHT;
          case CAPACITY -> Quantity.CAPACITY;
          case DISTANCE -> Quantity.DISTANCE;
          default -> Quantity.COORDINATE;
        };
    return numbers.read(row, column(role), quantity);
  }

  /** Visits the rows of data. One whose cells may have slipped to other columns is refused. */
  void forEachRow(Consumer<Row> visitor) {
    int used = Collections.max(bound.values()) + 1;
    int least = leastCells(used);
    int headed = header.names().cells().size();
    int usualCells = Math.max(headed, Row.usual(header.data(), row -> row.cells().size()));
    table.forEachBelow(
        header.names().line(),
        row -> {
          int cells = row.cells().size();
          if (cells < least || row.width() > headed || (cells > usualCells && row.width() > used)) {
            throw table.wrongWidth(row, header.width());
          }
          // Files that were joined repeat their header.
          if (!row.cells().equals(header.names().cells())) {
            visitor.accept(row);
          }
        });
  }

  /** A row may lack unused columns of words at its end: no number can have slipped from there. */
  private int leastCells(int used) {
    int least = header.width();
    while (least > used && table.delimiter() != Delimiter.BLANKS) {
      int last = least - 1;
      if (header.data().stream().anyMatch(row -> NumberText.isNumber(row.cell(last)))) {
        break;
      }
      least = last;
    }
    return least;
  }

  /** Tells the user which column gave what, and which gave nothing. */
  void note(String prefix, String... remarks) {
    List<String> parts = new ArrayList<>();
    bound.forEach(
        (role, column) -> parts.add(Labels.of(role) + " from " + header.describe(column)));
    parts.addAll(List.of(remarks));
    parts.removeIf(String::isEmpty);
    List<String> ignored =
        IntStream.range(0, header.width())
            .filter(column -> !bound.containsValue(column))
            .mapToObj(
                column ->
                    header.names().cell(column).isEmpty()
                        ? "column " + (column + 1)
                        : header.names().cell(column))
            .toList();
    table.note(
        prefix
            + (header.bare() ? "no header; " : "")
            + String.join(", ", parts)
            + (ignored.isEmpty() ? "" : "; ignored: " + Phrases.quoteAll(ignored)));
  }
}
