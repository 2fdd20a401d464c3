package org.comedian.core.distance;

import org.comedian.core.Seeds;

/** A k-d tree with bounding boxes over some of the points. Immutable. */
final class KdTree {
  private static final int LEAF_SIZE = 12;

  private final Geometry geometry;
  private final Rounding rounding;
  private final int dimension;
  private final int[] members;
  private final double[] coordinates;
  private final double[] boxes;
  private final int[] leastMember;

  /** Takes over {@code members}, the indices of the embedded points to hold. */
  KdTree(Points points, int[] members, Geometry geometry, Rounding rounding) {
    this.geometry = geometry;
    this.rounding = rounding;
    this.dimension = points.dimension();
    this.members = members;
    coordinates = new double[members.length * dimension];
    for (int slot = 0; slot < members.length; slot++) {
      System.arraycopy(
          points.flat(), members[slot] * dimension, coordinates, slot * dimension, dimension);
    }
    leastMember = new int[4 * Integer.highestOneBit(members.length / LEAF_SIZE + 1)];
    boxes = new double[2 * dimension * leastMember.length];
    build(1, 0, members.length);
  }

  /** Offers the members near a point, all but {@code skipped}. */
  void search(Points points, int point, int skipped, Nearest into) {
    visit(1, 0, members.length, points.flat(), point * dimension, skipped, into);
  }

  private void visit(
      int node, int from, int to, double[] query, int at, int skipped, Nearest into) {
    if (to - from <= LEAF_SIZE) {
      for (int slot = from; slot < to; slot++) {
        double gap = 0;
        for (int axis = 0; axis < dimension; axis++) {
          gap = geometry.widen(gap, query[at + axis] - coordinates[slot * dimension + axis]);
        }
        if (members[slot] != skipped) {
          into.offer(members[slot], rounding.apply(geometry.distance(gap)));
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    int left = 2 * node;
    double toLeft = gapToBox(left, query, at);
    double toRight = gapToBox(left + 1, query, at);
    boolean leftFirst =
        toLeft < toRight || (toLeft == toRight && leastMember[left] < leastMember[left + 1]);
    if (leftFirst && promises(left, toLeft, into)) {
      visit(left, from, middle, query, at, skipped, into);
    }
    if (promises(left + 1, toRight, into)) {
      visit(left + 1, middle, to, query, at, skipped, into);
    }
    if (!leftFirst && promises(left, toLeft, into)) {
      visit(left, from, middle, query, at, skipped, into);
    }
  }

  /**
   * Judging ties by the least index keeps a pile of coinciding points from being searched whole.
   */
  private boolean promises(int node, double gap, Nearest into) {
    return into.admits(leastMember[node], rounding.apply(geometry.distance(gap)));
  }

  private double gapToBox(int node, double[] query, int at) {
    double gap = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int side = 2 * (node * dimension + axis);
      double below = boxes[side] - query[at + axis];
      double above = query[at + axis] - boxes[side + 1];
      gap = geometry.widen(gap, below > 0 ? below : above > 0 ? above : 0);
    }
    return gap;
  }

  private void build(int node, int from, int to) {
    int widest = 0;
    double widestExtent = -1;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int slot = from; slot < to; slot++) {
        low = Math.min(low, coordinates[slot * dimension + axis]);
        high = Math.max(high, coordinates[slot * dimension + axis]);
      }
      boxes[2 * (node * dimension + axis)] = low;
      boxes[2 * (node * dimension + axis) + 1] = high;
      if (high - low > widestExtent) {
        widest = axis;
        widestExtent = high - low;
      }
    }
    if (to - from <= LEAF_SIZE) {
      leastMember[node] = Integer.MAX_VALUE;
      for (int slot = from; slot < to; slot++) {
        leastMember[node] = Math.min(leastMember[node], members[slot]);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, widest);
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
    leastMember[node] = Math.min(leastMember[2 * node], leastMember[2 * node + 1]);
  }

  /** Quickselect: puts the slot {@code wanted} in its sorted place along an axis. */
  private void select(int first, int last, int wanted, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      int pivotSlot = low + Math.floorMod(Seeds.derive(low, high), high - low + 1);
      double pivot = coordinates[pivotSlot * dimension + axis];
      int up = low;
      int down = high;
      while (up <= down) {
        while (coordinates[up * dimension + axis] < pivot) {
          up++;
        }
        while (coordinates[down * dimension + axis] > pivot) {
          down--;
        }
        if (up <= down) {
          swap(up++, down--);
        }
      }
      if (down < wanted) {
        low = up;
      }
      if (wanted < up) {
        high = down;
      }
    }
  }

  private void swap(int first, int second) {
    int member = members[first];
    members[first] = members[second];
    members[second] = member;
    for (int axis = 0; axis < dimension; axis++) {
      double coordinate = coordinates[first * dimension + axis];
      coordinates[first * dimension + axis] = coordinates[second * dimension + axis];
      coordinates[second * dimension + axis] = coordinate;
    }
  }
}
