package org.comedian.core.distance;

/** What is done to a distance between points. Any rounding can break the triangle inequality. */
public enum Rounding {
  NONE,
  NEAREST,
  FLOOR,
  CEILING;

  double apply(double distance) {
    return switch (this) {
      case NONE -> distance;
      case NEAREST -> Math.floor(distance + 0.5);
      case FLOOR -> Math.floor(distance);
      case CEILING -> Math.ceil(distance);
    };
  }
}
