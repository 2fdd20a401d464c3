package org.comedian.core.distance;

/**
 * How two points give a distance. Each is a non-decreasing function of a <em>gap</em>: a sum or
 * maximum over the axes of an embedding, which is what a k-d tree can bound.
 */
public enum Geometry {
  EUCLIDEAN,
  MANHATTAN,
  MAXIMUM,
  /** Kilometres on a sphere of radius 6371.0088, from latitude and longitude in degrees. */
  GREAT_CIRCLE,
  /** TSPLIB's ATT before it is rounded up: the Euclidean distance over √10. */
  PSEUDO_EUCLIDEAN,
  /**
   * TSPLIB's GEO before it is rounded down: coordinates are DDD.MM, the radius is 6378.388 km, and
   * 1 is added. A node is at 0 from itself, but at 1 from another in the same place.
   */
  TSPLIB_GEO;

  private static final double EARTH_RADIUS = 6371.0088;
  private static final double TSPLIB_RADIUS = 6378.388;
  private static final double TSPLIB_PI = 3.141592;

  public boolean spherical() {
    return this == GREAT_CIRCLE || this == TSPLIB_GEO;
  }

  /** Points on a sphere become unit vectors, whose chords order them as their arcs do. */
  Points embed(Points points) {
    if (!spherical()) {
      return points;
    }
    double[] vectors = new double[3 * points.size()];
    for (int point = 0; point < points.size(); point++) {
      double latitude = radians(points.coordinate(point, 0));
      double longitude = radians(points.coordinate(point, 1));
      vectors[3 * point] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      vectors[3 * point + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      vectors[3 * point + 2] = StrictMath.sin(latitude);
    }
    return Points.of(3, vectors);
  }

  /** The gap after one more axis, on which two points are {@code difference} apart. */
  double widen(double gap, double difference) {
    if (this == MANHATTAN) {
      return gap + Math.abs(difference);
    }
    return this == MAXIMUM ? Math.max(gap, Math.abs(difference)) : gap + difference * difference;
  }

  double distance(double gap) {
    return switch (this) {
      case EUCLIDEAN -> Math.sqrt(gap);
      case MANHATTAN, MAXIMUM -> gap;
      case PSEUDO_EUCLIDEAN -> Math.sqrt(gap / 10);
      case GREAT_CIRCLE -> EARTH_RADIUS * angle(gap);
      case TSPLIB_GEO -> TSPLIB_RADIUS * angle(gap) + 1;
    };
  }

  private static double angle(double squaredChord) {
    return 2 * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord) / 2));
  }

  private double radians(double coordinate) {
    if (this == GREAT_CIRCLE) {
      return coordinate / 180 * Math.PI;
    }
    double degrees = (double) (long) coordinate;
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
