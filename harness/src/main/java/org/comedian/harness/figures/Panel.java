package org.comedian.harness.figures;

import java.util.List;

/**
 * One pair of axes and what is drawn on them. Panels whose axes are equal share their range.
 *
 * @param title may be empty
 */
public record Panel(String title, Axis x, Axis y, List<Series> series) {
  public Panel {
    series = List.copyOf(series);
  }

  boolean shows(Point point) {
    return x.shows(point.x()) && y.shows(point.y());
  }
}
