package org.comedian.harness.answer;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.comedian.core.BadInputException;
import org.comedian.core.Instance;
import org.comedian.core.distance.PointDistances;
import org.comedian.harness.figures.Drawing;
import org.comedian.harness.figures.Look;
import org.comedian.harness.figures.Style;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws the clients, the open and closed facilities, and the moves. */
public final class MapFile {
  private static final int WIDTH = 468;
  private static final int AROUND_THE_PLOT = 40;
  private static final Color OPEN = Style.PALETTE.get(0);
  private static final Color CLOSED = Style.PALETTE.get(1);
  private static final Color MOVED = Style.PALETTE.get(4);
  private static final Color STAYING = new Color(0xA8A8A8);

  private final Moves moves;
  private final Plane plane;
  private final XYChart chart;

  private MapFile(Moves moves, PointDistances points) {
    this.moves = moves;
    plane = new Plane(points);
    double aspect = Math.max(0.3, Math.min(1.2, plane.aspect()));
    chart = new XYChart(WIDTH, (int) ((WIDTH - AROUND_THE_PLOT) * aspect) + AROUND_THE_PLOT + 10);
  }

  /** Refuses what {@link #write} could not do, before any time is spent on solving. */
  public static void check(Path file, Instance instance) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Drawing.FORMATS.stream().noneMatch(format -> name.endsWith("." + format))) {
      throw new BadInputException(file + ": a map's name must end in .png, .svg or .pdf");
    }
    pointsOf(instance);
  }

  public static void write(Path file, Moves moves) throws IOException {
    Drawing.of(new MapFile(moves, pointsOf(moves.instance())).draw()).write(file);
  }

  private static PointDistances pointsOf(Instance instance) {
    if (instance.distances() instanceof PointDistances points) {
      return points;
    }
    throw new BadInputException(
        "this instance has no coordinates to draw; use --assignments in place of --map");
  }

  private XYChart draw() {
    Instance instance = moves.instance();
    Style.apply(chart.getStyler());
    chart.getStyler().setPlotGridLinesVisible(false).setPlotContentSize(1).setAntiAlias(true);
    chart.getStyler().setLegendSeriesLineLength(14).setDecimalPattern("0.######");
    chart.getStyler().setChartPadding(9);
    chart.setXAxisTitle(plane.xTitle());
    chart.setYAxisTitle(plane.yTitle());
    double crowding = Math.max(0.25, Math.min(1, Math.sqrt(150.0 / instance.facilities())));
    List<Move> moved = moves.moved();
    if (!plane.clientsAreFacilities()) {
      dots(
          "client",
          IntStream.range(0, instance.clients()).mapToObj(plane::client).toList(),
          STAYING,
          MapMarker.dot(2.6 * crowding));
    }
    lines(moved);
    if (!plane.clientsAreFacilities()) {
      dots(
          "client that moves",
          moved.stream().map(move -> plane.client(move.client())).toList(),
          MOVED,
          MapMarker.dot(3.4 * crowding));
    }
    List<Plane.Spot> open = IntStream.of(moves.open()).mapToObj(plane::facility).toList();
    dots(
        plane.clientsAreFacilities() ? "open facility and client" : "open facility",
        open,
        OPEN,
        MapMarker.square(5.5 * crowding));
    int[] closed = moves.closed();
    dots(
        "closed facility",
        IntStream.of(closed).mapToObj(plane::facility).toList(),
        CLOSED,
        MapMarker.cross(7 * Math.max(0.25, Math.min(1, Math.sqrt(100.0 / closed.length)))));
    plane.fit(chart);
    MapLabels.add(chart, plane, moves, moved);
    return chart;
  }

  private void dots(String name, List<Plane.Spot> spots, Color colour, Marker marker) {
    if (!spots.isEmpty()) {
      List<Plane.Spot> visible = plane.thinned(spots);
      XYSeries series =
          chart.addSeries(
              name,
              visible.stream().mapToDouble(Plane.Spot::x).toArray(),
              visible.stream().mapToDouble(Plane.Spot::y).toArray());
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      series.setMarker(marker).setMarkerColor(colour);
    }
  }

  /** One series for all moves: XChart lifts the pen at a NaN. */
  private void lines(List<Move> moved) {
    if (moved.isEmpty()) {
      return;
    }
    double[] x = new double[3 * moved.size()];
    double[] y = new double[x.length];
    int next = 0;
    for (Move move : moved) {
      Plane.Spot end = plane.facility(move.to());
      for (Plane.Spot spot :
          List.of(plane.client(move.client()), end, new Plane.Spot(end.x(), Double.NaN))) {
        x[next] = spot.x();
        y[next++] = spot.y();
      }
    }
    chart
        .addSeries("to its new facility", x, y)
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(MOVED)
        .setLineStyle(Look.Dash.SOLID.stroke(0.6f));
  }
}
