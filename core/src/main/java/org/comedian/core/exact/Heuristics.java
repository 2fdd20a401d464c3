package org.comedian.core.exact;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Looks for good closures near the fractional solutions, less often the less that helps. */
final class Heuristics {
  /** Within this of 0 or 1, a fractional solution counts as decided. */
  private static final double DECIDED = 0.02;

  private final Incumbent incumbent;
  private final Effort effort;
  private final SplittableRandom random = new SplittableRandom(1);
  private long nextRounding;
  private long nextIntensifying;
  private int roundings;
  private int failures;

  Heuristics(Incumbent incumbent, Effort effort) {
    this.incumbent = incumbent;
    this.effort = effort;
  }

  /** Closes what is mostly closed, then greedily up to the count, then swaps. */
  void round(Part part, int count, boolean evenIfNotDue) {
    long start = effort.steps();
    if (start < nextRounding && !evenIfNotDue) {
      incumbent.offer(part, leastOpen(part, count));
      return;
    }
    double bar = roundings++ % 2 == 0 ? 0.5 : 0.4 * random.nextDouble();
    int sure = 0;
    for (int site = 0; site < part.sites; site++) {
      sure += part.openness[site] <= bar ? 1 : 0;
    }
    double before = incumbent.cost();
    finish(part, leastOpen(part, Math.min(sure, count)), count);
    failures = incumbent.cost() < before ? 0 : failures + 1;
    nextRounding = effort.steps() + (effort.steps() - start) * Math.min(20, 1 + failures);
  }

  /** Brings a closure to a size that the ledger spans, then swaps. */
  void repair(Part part, boolean[] closed) {
    int count = Math.min(part.ledger.most(), Picks.count(closed));
    finish(part, closed, Math.max(part.ledger.least(), count));
  }

  private void finish(Part part, boolean[] start, int count) {
    Draft draft = new Draft(part, start, effort);
    draft.resize(count);
    draft.descend();
    incumbent.offer(part, draft.closed());
  }

  /** Now and then, tries harder on a part that is about to be branched on. True if that helped. */
  boolean intensify(Part part, Search search) {
    if (effort.steps() < nextIntensifying) {
      return false;
    }
    double before = incumbent.cost();
    long allowed = effort.steps() / 4 + 50 * part.size();
    searchDisagreement(part, search, 2 * allowed);
    if (incumbent.cost() == before) {
      int count = new Bound(part, part.multiplier).count();
      Draft draft = new Draft(part, leastOpen(part, count), effort);
      effort.within(allowed, () -> new TabuWalk(part, draft, random, effort).walk(incumbent));
    }
    boolean helped = incumbent.cost() < before;
    nextIntensifying = helped ? 0 : 3 * effort.steps();
    return helped;
  }

  /** Fixes the sites on which the incumbent and the relaxation agree, and searches the rest. */
  private void searchDisagreement(Part part, Search search, long allowed) {
    boolean[] known = incumbent.closureOf(part);
    boolean[] closed = new boolean[part.sites];
    boolean[] open = new boolean[part.sites];
    for (int site = 0; site < part.sites; site++) {
      closed[site] = known[site] && part.openness[site] < DECIDED;
      open[site] = !known[site] && part.openness[site] > 1 - DECIDED;
    }
    if (2 * (Picks.count(closed) + Picks.count(open)) > part.sites) {
      effort.within(allowed, () -> search.solvePiece(part.fixing(closed, open), incumbent));
    }
  }

  private static boolean[] leastOpen(Part part, int count) {
    return Ranking.lowest(Arrays.copyOf(part.openness, part.sites), count);
  }
}
