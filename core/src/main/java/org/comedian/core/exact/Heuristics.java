package org.comedian.core.exact;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Looks for good closures near the fractional solutions, with a fixed share of the work. */
final class Heuristics {
  private final Incumbent incumbent;
  private final Effort effort;
  private final Search search;
  private final SplittableRandom random = new SplittableRandom(1);
  private long nextRounding;
  private long nextIntensifying;
  private int roundings;
  private int failures;

  Heuristics(Incumbent incumbent, Effort effort, Search search) {
    this.incumbent = incumbent;
    this.effort = effort;
    this.search = search;
  }

  /** Closes what is all but closed, then more greedily, then swaps. */
  void round(Part part, Bound bound, boolean evenIfEarly) {
    long start = effort.steps();
    double[] openness = Arrays.copyOf(part.openness, part.sites);
    int count = bound.count();
    if (start < nextRounding && !evenIfEarly) {
      incumbent.offer(part, Ranking.lowest(openness, count));
      return;
    }
    double bar = roundings++ % 2 == 0 ? 0.5 : 0.4 * random.nextDouble();
    int sure = 0;
    for (double open : openness) {
      sure += open <= bar ? 1 : 0;
    }
    Draft draft = new Draft(part, Ranking.lowest(openness, Math.min(sure, count)), effort);
    draft.closeUpTo(count);
    draft.descend();
    double before = incumbent.cost();
    incumbent.offer(part, draft.closed());
    failures = incumbent.cost() < before ? 0 : failures + 1;
    nextRounding = effort.steps() + (effort.steps() - start) * Math.min(20, 1 + failures);
  }

  /** Now and then, tries harder on a part that is about to be branched on. True if that helped. */
  boolean intensify(Part part) {
    long start = effort.steps();
    Picks best = incumbent.picks();
    if (start < nextIntensifying) {
      return false;
    }
    double before = incumbent.cost();
    long allowed = start / 4 + 50 * part.size();
    boolean[] known = best == null ? null : best.marks(1 << 20);
    boolean[] closed = new boolean[part.sites];
    boolean[] open = new boolean[part.sites];
    for (int site = 0; site < part.sites; site++) {
      closed[site] = part.openness[site] < 0.02 && (known == null || known[part.id[site]]);
      open[site] = part.openness[site] > 0.98 && (known == null || !known[part.id[site]]);
    }
    if (2 * (Picks.count(closed) + Picks.count(open)) > part.sites) {
      effort.within(2 * allowed, () -> search.solvePiece(part.fixing(closed, open), incumbent));
    }
    if (incumbent.cost() == before) {
      int count = new Bound(part, part.multiplier).count();
      Draft draft =
          new Draft(part, Ranking.lowest(Arrays.copyOf(part.openness, part.sites), count), effort);
      effort.within(allowed, () -> new TabuWalk(part, draft, random, effort).walk(incumbent));
    }
    boolean helped = incumbent.cost() < before;
    nextIntensifying = helped ? 0 : 3 * effort.steps();
    return helped;
  }
}
