package org.comedian.core.exact;

import java.util.SplittableRandom;

/**
 * Swaps on past a local optimum, never undoing a recent move. Where distances tie in masses, bounds
 * point nowhere, and this is what crosses the plateaus.
 */
final class TabuWalk {
  /** A site that has moved rests for a random number of turns, up to about these. */
  private static final int LONGEST_OPEN = 8;

  private static final int LONGEST_CLOSED = 3;

  private final Part part;
  private final Draft draft;
  private final SplittableRandom random;
  private final Effort effort;

  /** The turn from which each site may move again. */
  private final long[] freeFrom;

  TabuWalk(Part part, Draft draft, SplittableRandom random, Effort effort) {
    this.part = part;
    this.draft = draft;
    this.random = random;
    this.effort = effort;
    freeFrom = new long[part.sites];
  }

  /** Goes on until the effort is spent, or nothing more is worth finding. */
  void walk(Incumbent incumbent) {
    draft.descend();
    int count = Picks.count(draft.closed());
    if (count == 0 || count == part.sites) {
      return;
    }
    double cost = part.ownCost(draft.closed()) + part.ledger.cost(count);
    double least = incumbent.cost();
    for (long turn = 0; incumbent.limit() >= 0; turn++) {
      if (cost < least * (1 - Grid.TOLERANCE)) {
        incumbent.offer(part, draft.closed());
        cost = part.ownCost(draft.closed()) + part.ledger.cost(count);
        least = cost;
        effort.spend(part.size());
      }
      cost += move(false, turn, Math.min(count, part.sites - count));
      cost += move(true, turn, part.sites - count);
      effort.spend(2L * part.sites);
    }
  }

  /** Flips the best free site among the closed or the open, and returns the change in cost. */
  private double move(boolean amongClosed, long turn, int choices) {
    boolean[] closed = draft.closed();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int site = 0; site < part.sites; site++) {
      if (closed[site] == amongClosed) {
        double change = amongClosed ? -draft.stake(site) : draft.stake(site);
        double rank = freeFrom[site] <= turn ? change : Double.MAX_VALUE;
        if (rank < least || (rank == least && freeFrom[site] < freeFrom[best])) {
          least = rank;
          best = site;
        }
      }
    }
    double change = amongClosed ? -draft.stake(best) : draft.stake(best);
    draft.flip(best);
    int extra = random.nextInt(Math.min(amongClosed ? LONGEST_OPEN : LONGEST_CLOSED, choices));
    freeFrom[best] = turn + (amongClosed ? 2 : 1) + extra;
    return change;
  }
}
