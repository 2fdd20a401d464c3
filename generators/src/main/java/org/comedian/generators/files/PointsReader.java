package org.comedian.generators.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.comedian.core.Instance;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Rounding;
import org.comedian.generators.files.ReadOptions.Role;

/** A table of places, each a facility and a client unless a second table holds the clients. */
final class PointsReader {
  private static final List<Role> PLANE = List.of(Role.X, Role.Y);
  private static final List<Role> GLOBE = List.of(Role.LAT, Role.LON);
  static final List<List<Role>> COORDINATES = List.of(PLANE, GLOBE);

  private PointsReader() {}

  static Instance read(TextFile file, Reading reading) {
    Optional<Path> clientFile = reading.use(ReadOptions.CLIENTS);
    ColumnWishes wishes = ColumnWishes.forFacilities(reading);
    Columns columns = new Columns(Table.first(file, reading), wishes, COORDINATES);
    List<Role> axes = bindAxes(columns, wishes);
    Geometry geometry = axes.equals(GLOBE) ? Geometry.GREAT_CIRCLE : Geometry.EUCLIDEAN;
    if (!reading.has(ReadOptions.CAPACITIES)) {
      columns.bind(Role.CAPACITY);
    }
    Places facilities =
        places(
            columns,
            axes,
            reading,
            clientFile.isEmpty(),
            clientFile.isEmpty() ? "" : "facilities: ");
    Places clients =
        clientFile
            .map(path -> readClients(Table.ofClients(path, reading), axes, reading))
            .orElse(facilities);
    PointDistances distances =
        clientFile.isEmpty()
            ? PointDistances.among(geometry, facilities.points())
            : PointDistances.of(geometry, facilities.points(), clients.points());
    Instance instance =
        Instance.of(distances.rounded(reading.use(ReadOptions.ROUNDING).orElse(Rounding.NONE)));
    return clients.asClientsOf(facilities.asFacilitiesOf(instance));
  }

  private static Places readClients(Table table, List<Role> axes, Reading reading) {
    Columns columns = new Columns(table, ColumnWishes.forClients(reading), COORDINATES);
    if (axes.equals(PLANE)) {
      assumeBareLayout(columns);
    }
    columns.require(axes, " (clients need the same kind of coordinates as the facilities)");
    return places(columns, axes, reading, true, "clients: ");
  }

  private static Places places(
      Columns columns, List<Role> axes, Reading reading, boolean clients, String prefix) {
    boolean unweighted = clients && !reading.has(ReadOptions.WEIGHTS) && !columns.bind(Role.WEIGHT);
    columns.note(
        prefix, columns.bind(Role.ID) ? "" : "ids by position", unweighted ? "every weight 1" : "");
    Limits.require(
        columns.table().file().path().toString(), columns.table().file().dataLines(), 0, 0);
    return CellNumbers.settle(
        columns.table(), reading, numbers -> Places.read(columns, axes, numbers));
  }

  private static List<Role> bindAxes(Columns columns, ColumnWishes wishes) {
    assumeBareLayout(columns);
    int plane = evidence(PLANE, columns.header(), wishes);
    int globe = evidence(GLOBE, columns.header(), wishes);
    if (plane == globe
        && wishes.namesAll(columns.header().names(), PLANE)
        && wishes.namesAll(columns.header().names(), GLOBE)) {
      throw columns.fault(
          "there are both x, y and lat, lon; choose, as in --column lat=HEADER --column lon=HEADER");
    }
    List<Role> axes = globe > plane ? GLOBE : PLANE;
    if (axes.equals(PLANE) && wishes.given(Role.Z) != null && columns.bind(Role.Z)) {
      axes = List.of(Role.X, Role.Y, Role.Z);
    }
    columns.require(
        axes,
        plane + globe > 0 ? "" : " (likewise y, or lat and lon), or --format matrix or pairs");
    return axes;
  }

  /** How much speaks for a pair of axes: what the user asked for outweighs the usual headers. */
  private static int evidence(List<Role> axes, Header header, ColumnWishes wishes) {
    int evidence = 0;
    for (Role axis : axes) {
      if (wishes.isNone(axis)) {
        wishes.followed(axis);
        evidence -= 10;
      } else if (wishes.given(axis) != null) {
        evidence += 3;
      } else if (!wishes.usual(axis, header.names()).isEmpty()) {
        evidence++;
      }
    }
    return evidence;
  }

  /** Only two layouts are beyond doubt; three numbers could be x y weight, x y z or a matrix. */
  private static void assumeBareLayout(Columns columns) {
    Header header = columns.header();
    if (!columns.isOpenToDefaults(
        Role.X, Role.Y, Role.Z, Role.LAT, Role.LON, Role.WEIGHT, Role.CAPACITY)) {
      return;
    }
    if (header.width() == 2) {
      columns.assume(Role.X, Role.Y);
    } else if (header.width() == 3 && (header.holdsWords(0) || header.counts(0))) {
      columns.assume(Role.ID, Role.X, Role.Y);
    }
  }
}
