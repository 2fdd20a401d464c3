package org.comedian.harness.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.comedian.harness.figures.Ticks.Tick;

/** Where everything goes, in points from the top left corner. */
record Layout(Figure figure, List<Frame> frames, Legend legend, int legendTop) {
  /** A tick with its label in lines, which may be none. */
  record Mark(double value, List<String> text) {}

  /**
   * What stands along one side of a frame.
   *
   * @param depth how far the ticks' labels reach out from the frame
   */
  record Side(Scale scale, List<Mark> marks, List<String> label, int depth) {
    int room() {
      return depth + label.size() * Lettering.LINE + (label.isEmpty() ? 0 : 2);
    }
  }

  /** A panel's plotting area, and what surrounds it. */
  record Frame(
      int left, int top, int width, int height, List<String> title, Side x, Side y, Sketch sketch) {
    int bottom() {
      return top + height;
    }

    double across(double value) {
      return left + width * x.scale().fraction(value);
    }

    double down(double value) {
      return bottom() - height * y.scale().fraction(value);
    }
  }

  static final int TICK_GAP = 3;
  private static final int EDGE = 2;
  private static final int GUTTER = 10;
  private static final int ROW_GAP = 6;

  static Layout of(Figure figure) {
    List<Panel> panels = figure.panels();
    int width = figure.size().points();
    List<Scale> xs = scales(panels, Panel::x, false);
    List<Scale> ys = scales(panels, Panel::y, true);
    boolean oneY = ys.stream().distinct().count() == 1;
    boolean names = panels.stream().anyMatch(panel -> panel.y().categorical());
    int most =
        figure.size() == Figure.Size.COLUMN ? 1 : panels.size() == 4 || (names && !oneY) ? 2 : 3;
    int columns = Math.min(most, panels.size());
    double nameWidth = (oneY ? width : (double) width / columns) * (columns > 2 ? 0.33 : 0.45);
    int height = ys.stream().mapToInt(y -> plotHeight(figure, y, nameWidth)).max().orElseThrow();
    List<Side> lefts = ys.stream().map(y -> left(y, height, nameWidth)).toList();
    int margin = lefts.stream().mapToInt(Side::room).max().orElseThrow();
    int step = GUTTER + (oneY ? 0 : margin);
    int plotWidth = (width - EDGE - margin - GUTTER - (columns - 1) * step) / columns;

    List<Frame> frames = new ArrayList<>();
    int top = EDGE;
    for (int first = 0; first < panels.size(); first += columns) {
      List<List<String>> titles =
          panels.subList(first, Math.min(panels.size(), first + columns)).stream()
              .map(panel -> Lettering.wrap(panel.title(), plotWidth))
              .toList();
      top += 2 + Lettering.LINE * titles.stream().mapToInt(List::size).max().orElseThrow();
      int below = 0;
      for (int column = 0; column < titles.size(); column++) {
        int i = first + column;
        Side x = bottom(xs.get(i), plotWidth);
        Side y = oneY && column > 0 ? unlabelled(lefts.get(i)) : lefts.get(i);
        int left = EDGE + margin + column * (plotWidth + step);
        Sketch sketch =
            new Sketch(Heaps.spread(panels.get(i), xs.get(i), plotWidth), xs.get(i), ys.get(i));
        frames.add(new Frame(left, top, plotWidth, height, titles.get(column), x, y, sketch));
        below = Math.max(below, x.room());
      }
      top += height + below + ROW_GAP;
    }
    return new Layout(figure, frames, Legend.of(figure), top - EDGE);
  }

  int width() {
    return figure.size().points();
  }

  int height() {
    return legendTop + legend.height() + (legend.entries().isEmpty() ? -EDGE : EDGE);
  }

  private static List<Scale> scales(
      List<Panel> panels, Function<Panel, Axis> axisOf, boolean vertical) {
    Map<Axis, Scale> shared = new HashMap<>();
    List<Scale> scales = new ArrayList<>();
    for (Panel panel : panels) {
      Axis axis = axisOf.apply(panel);
      List<Panel> users =
          panels.stream().filter(other -> axisOf.apply(other).equals(axis)).toList();
      scales.add(
          axis.shared()
              ? shared.computeIfAbsent(axis, unused -> new Scale(axis, vertical, users))
              : new Scale(axis, vertical, List.of(panel)));
    }
    return scales;
  }

  private static int plotHeight(Figure figure, Scale y, double nameWidth) {
    List<String> names = y.axis().categories();
    if (names.isEmpty()) {
      return figure.panels().size() > 1 ? 125 : figure.size() == Figure.Size.FULL ? 190 : 140;
    }
    int lines =
        names.stream().mapToInt(name -> Lettering.wrap(name, nameWidth).size()).max().orElse(1);
    int lanes =
        figure.panels().stream()
            .filter(panel -> panel.y().categorical())
            .mapToInt(Panel::lanes)
            .max()
            .orElse(1);
    return Math.max(
        40,
        names.size() * Math.max(Math.max(1, lines) * Lettering.LINE + 4, Math.min(lanes, 8) * 6));
  }

  private static Side left(Scale scale, int height, double nameWidth) {
    List<Mark> marks = marks(scale.ticks(height), nameWidth);
    double widest =
        marks.stream().mapToDouble(mark -> Lettering.widest(mark.text())).max().orElse(0);
    return new Side(
        scale,
        marks,
        Lettering.wrap(scale.axis().label(), height),
        TICK_GAP + (int) Math.ceil(widest) + 1);
  }

  private static Side bottom(Scale scale, int width) {
    List<Tick> ticks = scale.ticks(width);
    List<Mark> marks =
        marks(ticks, scale.axis().categorical() ? (double) width / ticks.size() - 3 : width);
    int lines = marks.stream().mapToInt(mark -> mark.text().size()).max().orElse(0);
    return new Side(
        scale,
        marks,
        Lettering.wrap(scale.axis().label(), width),
        TICK_GAP + lines * Lettering.LINE - 1);
  }

  private static Side unlabelled(Side side) {
    return new Side(
        side.scale(),
        side.marks().stream().map(mark -> new Mark(mark.value(), List.of())).toList(),
        List.of(),
        0);
  }

  private static List<Mark> marks(List<Tick> ticks, double width) {
    return ticks.stream()
        .map(tick -> new Mark(tick.value(), Lettering.wrap(tick.label(), width)))
        .toList();
  }
}
