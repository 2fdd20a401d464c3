package org.comedian.core.exact;

/** The lower bounds of one search. Each closure is dropped, in the node at hand, or waiting. */
final class Proof {
  private final Incumbent incumbent;
  private double dropped = Double.POSITIVE_INFINITY;
  private double notDropped;
  private double node;

  Proof(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** The bound on all closures, given that on the waiting ones. */
  double lowerBound(double waiting) {
    double live = Math.max(notDropped, Math.min(node, waiting));
    return Math.min(incumbent.cost(), Math.min(dropped, live));
  }

  double nodeBound() {
    return node;
  }

  void beginNode(double bound) {
    node = bound;
  }

  /** Takes note of a bound on the node at hand, and returns whether the node is now dropped. */
  boolean dropsNode(double bound) {
    node = Math.max(node, bound);
    double known = Math.max(node, notDropped);
    if (known <= incumbent.limit()) {
      return false;
    }
    dropped = Math.min(dropped, Math.max(known, incumbent.floor()));
    return true;
  }

  /** Takes note that some closures beyond the incumbent's limit were dropped. */
  void dropSome() {
    dropped = Math.min(dropped, incumbent.floor());
  }

  /** Takes note of a bound on all closures that are not dropped. */
  void raiseAll(double bound) {
    notDropped = Math.max(notDropped, bound);
  }
}
