package org.comedian.core.distance;

/**
 * Orders points along a Z curve, so that successive searches find their part of the tree cached.
 */
final class ZOrder {
  private static final int BITS = 6;

  private ZOrder() {}

  /** A counting sort by the cells of a grid over the first two axes. */
  static int[] of(Points points) {
    int[] cells = new int[points.size()];
    for (int axis = 0; axis < Math.min(2, points.dimension()); axis++) {
      addBits(points, axis, cells);
    }
    int[] next = new int[(1 << (2 * BITS)) + 1];
    for (int cell : cells) {
      next[cell + 1]++;
    }
    for (int cell = 1; cell < next.length; cell++) {
      next[cell] += next[cell - 1];
    }
    int[] order = new int[cells.length];
    for (int point = 0; point < cells.length; point++) {
      order[next[cells[point]]++] = point;
    }
    return order;
  }

  private static void addBits(Points points, int axis, int[] cells) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < cells.length; point++) {
      low = Math.min(low, points.coordinate(point, axis));
      high = Math.max(high, points.coordinate(point, axis));
    }
    for (int point = 0; point < cells.length && high > low; point++) {
      int step = (int) ((points.coordinate(point, axis) - low) / (high - low) * ((1 << BITS) - 1));
      for (int bit = 0; bit < BITS; bit++) {
        cells[point] |= ((step >> bit) & 1) << (2 * bit + axis);
      }
    }
  }
}
