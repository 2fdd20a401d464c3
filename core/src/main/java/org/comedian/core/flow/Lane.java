package org.comedian.core.flow;

import java.util.PriorityQueue;

/** The moves from one facility to another. Their order does not depend on the prices. */
final class Lane {
  private static final double ROUNDING = 1e-14;

  final Site from;
  final Site to;

  /** The least detour of a share that is not empty, or infinity. */
  double detour = Double.POSITIVE_INFINITY;

  private final PriorityQueue<Move> moves = new PriorityQueue<>(4);

  Lane(Site from, Site to) {
    this.from = from;
    this.to = to;
  }

  void offer(Move move) {
    if (!move.queued) {
      move.queued = true;
      moves.add(move);
      detour = moves.element().detour;
    }
  }

  /** Moves of empty shares stay in the queue until they come to its front. */
  void dropEmpty() {
    while (!moves.isEmpty() && moves.element().share.units == 0) {
      moves.remove().queued = false;
    }
    detour = moves.isEmpty() ? Double.POSITIVE_INFINITY : moves.element().detour;
  }

  Move cheapest() {
    return moves.element();
  }

  /** The reduced cost. Rounding must not tell ties apart, or long paths would beat short ones. */
  double reducedCost() {
    double reduced = detour + to.price - from.price;
    return reduced > ROUNDING * (to.price + from.price) ? reduced : 0;
  }
}
