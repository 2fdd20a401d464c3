package org.comedian.harness.figures;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shape of a marker. Each can be drawn hollow. */
public enum Symbol {
  CIRCLE(0, 0, 1),
  SQUARE(4, 45, 1.25),
  TRIANGLE(3, 90, 1.4),
  DIAMOND(4, 90, 1.3),
  TRIANGLE_DOWN(3, 270, 1.4),
  PENTAGON(5, 90, 1.15),
  TRIANGLE_LEFT(3, 180, 1.4),
  STAR(10, 90, 1.55),
  TRIANGLE_RIGHT(3, 0, 1.4),
  FOUR_POINTED_STAR(8, 45, 1.6);

  private static final int FEWEST_STAR_CORNERS = 8;

  private final int corners;
  private final double firstAngle;
  private final double reach;

  /** The reach of the corners evens out the areas. */
  Symbol(int corners, double firstAngle, double reach) {
    this.corners = corners;
    this.firstAngle = firstAngle;
    this.reach = reach;
  }

  /** The outline around the origin, with y pointing down. */
  public Shape outline(double radius) {
    if (this == CIRCLE) {
      return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
    Path2D outline = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(firstAngle + 360.0 * i / corners);
      double length = radius * reach * (corners >= FEWEST_STAR_CORNERS && i % 2 == 1 ? 0.48 : 1);
      if (i == 0) {
        outline.moveTo(length * Math.cos(angle), -length * Math.sin(angle));
      } else {
        outline.lineTo(length * Math.cos(angle), -length * Math.sin(angle));
      }
    }
    outline.closePath();
    return outline;
  }
}
