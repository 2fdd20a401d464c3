package org.comedian.core.exact;

import org.jspecify.annotations.Nullable;

/** The root as it was when branching began, with its {@link Regions} grown. */
final class Trunk {
  /** What the multipliers fall short by is lost to the regions, so they are made this exact. */
  private static final double SHARE = 0.015;

  private static final int ITERATIONS = 3000;

  private final Part part;
  private final Incumbent incumbent;
  private final Regions regions;
  private double limitTried = Double.POSITIVE_INFINITY;

  Trunk(Part part, Incumbent incumbent, Proof proof, Heuristics heuristics, Search search) {
    this.part = part;
    this.incumbent = incumbent;
    Relaxation relaxation =
        new Relaxation(part, new Bound(part, part.multiplier), incumbent.limit(), search.effort());
    while (relaxation.iterations() < ITERATIONS
        && relaxation.bound().value() <= incumbent.limit()
        && !relaxation.isWithin(SHARE, incumbent.limit())) {
      relaxation.advance();
      proof.raiseAll(relaxation.bound().value());
    }
    Bound bound = relaxation.bound();
    regions = new Regions(part, bound, incumbent.closureOf(part), search);
    while (regions.value() <= incumbent.limit()
        && regions.grow(incumbent.limit() - bound.separable())) {
      proof.raiseAll(regions.value());
      heuristics.repair(part, regions.closure());
    }
  }

  /** The root with a quarter of its sites or more fixed; null if the gap is still too wide. */
  @Nullable Part muchReduced() {
    if (incumbent.limit() >= limitTried) {
      return null;
    }
    limitTried = incumbent.limit();
    if (regions.value() > limitTried) {
      return new PartBuilder(0, 0, 0).build(Ledger.impossible());
    }
    Part reduced = regions.reduce(limitTried);
    return 4L * reduced.sites <= 3L * part.sites ? reduced : null;
  }
}
