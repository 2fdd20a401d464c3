package org.comedian.core.distance;

/**
 * Finds the nearest few facilities of one client after another. It starts from the last answer and
 * the last node, so where successive clients are close, a search does not depend on the size of the
 * tree. The answers do not depend on the order.
 */
final class TreeWalk implements KdTree.Collector {
  private static final double JUST_OVER = 1 + 1e-9;

  private final KdTree tree;
  private final int[] slotOf;
  private final boolean[] held;

  /** The slots of the nearest so far, by (distance, facility). */
  private final int[] slots;

  private final double[] distances;
  private final int last;
  private double[] query = new double[0];
  private int at;
  private int start = KdTree.ROOT;

  /** Nothing with this gap or more gets in, which spares turning most gaps into distances. */
  private double tooFar;

  /** The tree holds all facilities, and at least {@code depth}. */
  TreeWalk(KdTree tree, int depth) {
    this.tree = tree;
    slotOf = new int[tree.size()];
    for (int slot = 0; slot < slotOf.length; slot++) {
      slotOf[tree.member(slot)] = slot;
    }
    held = new boolean[tree.size()];
    slots = new int[depth];
    distances = new double[depth];
    last = depth - 1;
    for (int rank = 0; rank < depth; rank++) {
      slots[rank] = rank;
      held[rank] = true;
    }
  }

  /** {@code itself} is the facility that the point is, or -1; it is at 0 in every geometry. */
  void moveTo(Points points, int point, int itself) {
    query = points.flat();
    at = point * points.dimension();
    int ownSlot = itself < 0 ? -1 : slotOf[itself];
    for (int rank = 0; rank <= last; rank++) {
      int slot = slots[rank];
      place(slot, slot == ownSlot ? 0 : tree.distance(tree.gapToSlot(slot, query, at)), rank);
    }
    tooFar = Double.POSITIVE_INFINITY;
    tighten();
    if (ownSlot >= 0 && !held[ownSlot] && beats(last, 0, itself)) {
      replaceLast(ownSlot, 0);
    }
    while (start > KdTree.ROOT && !encloses(start)) {
      start /= 2;
    }
    while (!tree.isLeaf(start) && (encloses(2 * start) || encloses(2 * start + 1))) {
      start = encloses(2 * start) ? 2 * start : 2 * start + 1;
    }
    tree.visit(start, query, at, this);
  }

  int facility(int rank) {
    return tree.member(slots[rank]);
  }

  double distance(int rank) {
    return distances[rank];
  }

  @Override
  public boolean wants(int node, double gap) {
    return gap < tooFar && beats(last, measure(gap), tree.leastMember(node));
  }

  @Override
  public void offer(int slot, double gap) {
    if (gap < tooFar && !held[slot]) {
      double distance = measure(gap);
      if (beats(last, distance, tree.member(slot))) {
        replaceLast(slot, distance);
      }
    }
  }

  private boolean encloses(int node) {
    return tree.gapToOutside(node, query, at) >= tooFar;
  }

  private void replaceLast(int slot, double distance) {
    held[slots[last]] = false;
    held[slot] = true;
    place(slot, distance, last);
    tighten();
  }

  /** Where distances are rounded, a gap must grow by more before its distance does. */
  private void tighten() {
    double gap = tree.gapToSlot(slots[last], query, at);
    if (measure(gap * JUST_OVER) <= distances[last]) {
      measure(2 * gap);
    }
  }

  /** The distance of a gap, which may teach what is too far. */
  private double measure(double gap) {
    double distance = tree.distance(gap);
    if (distance > distances[last] && gap < tooFar) {
      tooFar = gap;
    }
    return distance;
  }

  /** One step of an insertion sort, from this rank down. */
  private void place(int slot, double distance, int from) {
    int rank = from;
    for (; rank > 0 && beats(rank - 1, distance, tree.member(slot)); rank--) {
      slots[rank] = slots[rank - 1];
      distances[rank] = distances[rank - 1];
    }
    slots[rank] = slot;
    distances[rank] = distance;
  }

  private boolean beats(int rank, double distance, int facility) {
    return distance < distances[rank] || (distance == distances[rank] && facility < facility(rank));
  }
}
