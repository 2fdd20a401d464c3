package org.comedian.harness.answer;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker with a size of its own, in points; XChart has one size for a whole chart. */
final class MapMarker extends Marker {
  private final Shape shape;

  private MapMarker(Shape shape) {
    this.shape = shape;
  }

  static Marker dot(double size) {
    return new MapMarker(new Ellipse2D.Double(-size / 2, -size / 2, size, size));
  }

  static Marker square(double size) {
    return new MapMarker(new Rectangle2D.Double(-size / 2, -size / 2, size, size));
  }

  static Marker cross(double size) {
    double arm = size / 2;
    Path2D arms = new Path2D.Double(new Line2D.Double(-arm, -arm, arm, arm));
    arms.append(new Line2D.Double(-arm, arm, arm, -arm), false);
    return new MapMarker(new BasicStroke((float) size / 4).createStrokedShape(arms));
  }

  @Override
  public void paint(Graphics2D g, double x, double y, int unusedSize) {
    g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape));
  }
}
