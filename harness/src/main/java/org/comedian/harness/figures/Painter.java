package org.comedian.harness.figures;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.comedian.harness.figures.Layout.Frame;
import org.comedian.harness.figures.Layout.Mark;
import org.comedian.harness.figures.Look.Dash;

/** Paints a figure: an XChart chart for each panel's data, and around them axes and a legend. */
final class Painter {
  static final float FRAME_WIDTH = 0.5f;
  static final double TICK = 3;
  static final double MINOR_TICK = 1.5;

  private Painter() {}

  static void paint(Layout layout, Graphics2D g) {
    for (Frame frame : layout.frames()) {
      grid(frame, g);
      transformed(
          g,
          AffineTransform.getTranslateInstance(frame.left(), frame.top()),
          () -> PanelChart.of(frame).paint(g, frame.width(), frame.height()));
      axes(frame, g);
      labels(frame, g);
    }
    layout.legend().paint(g, layout.width() / 2.0, layout.legendTop());
  }

  private static void grid(Frame frame, Graphics2D g) {
    g.setColor(Style.GRID);
    g.setStroke(Dash.SOLID.stroke(0.4f));
    if (!frame.x().scale().axis().categorical()) {
      g.draw(rising(frame, values(frame.x()), frame.height()));
    }
    if (!frame.y().scale().axis().categorical()) {
      g.draw(lying(frame, values(frame.y()), frame.width()));
    }
  }

  private static void axes(Frame frame, Graphics2D g) {
    g.setColor(Style.INK);
    g.setStroke(Dash.SOLID.stroke(FRAME_WIDTH));
    Path2D lines =
        new Path2D.Double(
            new Rectangle2D.Double(frame.left(), frame.top(), frame.width(), frame.height()));
    lines.append(rising(frame, values(frame.x()), TICK), false);
    lines.append(rising(frame, frame.x().scale().minorTicks(), MINOR_TICK), false);
    lines.append(lying(frame, values(frame.y()), TICK), false);
    lines.append(lying(frame, frame.y().scale().minorTicks(), MINOR_TICK), false);
    g.draw(lines);
  }

  private static void labels(Frame frame, Graphics2D g) {
    double centre = frame.left() + frame.width() / 2.0;
    Lettering.draw(g, frame.title(), centre, frame.top() - 2 - half(frame.title()), 0.5);
    for (Mark mark : frame.x().marks()) {
      Lettering.draw(
          g, mark.text(), frame.across(mark.value()), frame.bottom() + 2 + half(mark.text()), 0.5);
    }
    for (Mark mark : frame.y().marks()) {
      Lettering.draw(g, mark.text(), frame.left() - Layout.TICK_GAP, frame.down(mark.value()), 1);
    }
    Lettering.draw(
        g,
        frame.x().label(),
        centre,
        frame.bottom() + frame.x().room() - half(frame.x().label()),
        0.5);
    for (PointName name : PointName.place(frame)) {
      Lettering.draw(g, List.of(name.text()), name.x(), name.y(), 0.5);
    }
    AffineTransform upright =
        AffineTransform.getTranslateInstance(
            frame.left() - frame.y().room(), frame.top() + frame.height() / 2.0);
    upright.quadrantRotate(-1);
    transformed(
        g, upright, () -> Lettering.draw(g, frame.y().label(), 0, half(frame.y().label()), 0.5));
  }

  /** Not by Graphics2D.create, whose transforms leak into the rest of an SVG. */
  private static void transformed(Graphics2D g, AffineTransform transform, Runnable painting) {
    AffineTransform before = g.getTransform();
    AffineTransform during = new AffineTransform(before);
    during.concatenate(transform);
    g.setTransform(during);
    painting.run();
    g.setClip(null);
    g.setTransform(before);
  }

  private static double half(List<String> lines) {
    return lines.size() * Lettering.LINE / 2.0;
  }

  private static List<Double> values(Layout.Side side) {
    return side.marks().stream().map(Mark::value).toList();
  }

  private static Path2D rising(Frame frame, List<Double> values, double length) {
    Path2D lines = new Path2D.Double();
    for (double value : values) {
      lines.moveTo(frame.across(value), frame.bottom());
      lines.lineTo(frame.across(value), frame.bottom() - length);
    }
    return lines;
  }

  private static Path2D lying(Frame frame, List<Double> values, double length) {
    Path2D lines = new Path2D.Double();
    for (double value : values) {
      lines.moveTo(frame.left(), frame.down(value));
      lines.lineTo(frame.left() + length, frame.down(value));
    }
    return lines;
  }
}
