package org.comedian.core.exact;

import org.jspecify.annotations.Nullable;

/** Branch and bound on one part: bound, fix, split, and branch on a site when all that stalls. */
final class Search {
  static final double SETTLE = 0.2;
  static final int CAP = 300;
  private final Incumbent incumbent;
  private final Effort effort;
  private final Branching branching;
  private final Heuristics heuristics;
  private final Frontier frontier = new Frontier();
  private final int level;
  private Frontier.@Nullable Node node;

  /** What is left of the node at hand; null between nodes. */
  private @Nullable Part current;

  private boolean tight;
  private double currentBound;
  private double lowestDropped = Double.POSITIVE_INFINITY;

  Search(Part root, Incumbent incumbent, Effort effort) {
    this(root, incumbent, effort, new Branching(root.sites), 0);
  }

  private Search(Part root, Incumbent incumbent, Effort effort, Branching branching, int level) {
    this.incumbent = incumbent;
    this.effort = effort;
    this.branching = branching;
    this.level = level;
    heuristics = new Heuristics(incumbent, effort, this);
    current = root;
    effort.countNode();
  }

  Effort effort() {
    return effort;
  }

  /** Searches another part to the end, sharing what is known about branching. */
  void solvePiece(Part piece, Incumbent found) {
    Search search = new Search(piece, found, effort, branching, level + 1);
    boolean more = true;
    while (more) {
      more = search.step();
    }
  }

  /** No closure of the root costs less. True at any moment, also after {@link Effort.Spent}. */
  double lowerBound() {
    double waiting = Math.min(currentBound, frontier.lowestBound());
    return Math.min(incumbent.cost(), Math.min(lowestDropped, waiting));
  }

  /** What is left of the node at hand, with its fractional solution. */
  @Nullable Part current() {
    return current;
  }

  /** Tightens a node, or else splits it or branches. Returns false once the search is over. */
  boolean step() {
    Part part = current;
    if (part == null) {
      return takeNode();
    }
    if (!tight) {
      current = tighten(part);
      tight = true;
      return true;
    }
    Bound bound = new Bound(part, part.multiplier);
    if (drops(bound.value())) {
      current = null;
      return true;
    }
    Part rest = new Splitter(part, bound, incumbent, this).settle(Integer.MAX_VALUE);
    if (rest.sites < part.sites) {
      lowestDropped = Math.min(lowestDropped, incumbent.floor());
      current = rest;
      tight = false;
    } else if (level == 0 && heuristics.intensify(part)) {
      tight = false;
    } else {
      frontier.branch(node, part, branching.choose(part), currentBound);
      current = null;
    }
    return true;
  }

  private boolean takeNode() {
    Frontier.Node next = frontier.next();
    node = next;
    if (next == null) {
      currentBound = Double.POSITIVE_INFINITY;
      return false;
    }
    currentBound = next.bound();
    if (!drops(currentBound)) {
      effort.countNode();
      effort.spend(2 * next.anchor().size());
      current = tighten(next.part());
      tight = true;
      branching.learn(
          next.decision(), (current == null ? incumbent.limit() : currentBound) - next.bound());
    }
    return true;
  }

  /** Takes note of a bound on the node at hand, and returns whether that ends the node. */
  private boolean drops(double bound) {
    currentBound = Math.max(currentBound, bound);
    if (currentBound <= incumbent.limit()) {
      return false;
    }
    lowestDropped = Math.min(lowestDropped, Math.max(currentBound, incumbent.floor()));
    return true;
  }

  /** Bounds and reduces a part until that stalls. Returns null if nothing is left of it. */
  private @Nullable Part tighten(Part start) {
    Part part = start;
    boolean stalled = false;
    while (!part.ledger.isEmpty()) {
      effort.spend(part.size() + 20L * part.sites);
      Bound bound = new Bound(part, part.multiplier);
      if (part.clients == 0) {
        incumbent.offer(part, bound.closure());
        return null;
      }
      Bound plain = new Bound(part, new double[part.clients]);
      if (drops(Math.max(bound.value(), plain.value()))) {
        return null;
      }
      if (worthReducing(part, plain)) {
        bound = plain;
      } else if (stalled) {
        return part;
      } else if (part.sites > Splitter.TINY && !worthReducing(part, bound)) {
        Relaxation relaxation = new Relaxation(part, bound, incumbent.limit(), effort);
        stalled = relax(part, relaxation);
        bound = relaxation.bound();
        if (drops(bound.value())) {
          return null;
        }
      }
      part = reduce(part, bound);
    }
    return null;
  }

  /** Iterates until the part can be dropped or much reduced, or else stalls and returns true. */
  private boolean relax(Part part, Relaxation relaxation) {
    boolean root = node == null && level == 0;
    while (true) {
      relaxation.advance();
      Bound bound = relaxation.bound();
      if (drops(bound.value())) {
        return false;
      }
      double limit = incumbent.limit();
      boolean stalled =
          relaxation.value() - bound.value()
                  < (root ? SETTLE / 4 : SETTLE) * (limit - bound.value())
              || relaxation.iterations() >= (root ? 10 * CAP : CAP);
      heuristics.round(part, bound, stalled && node == null);
      if (drops(bound.value()) || worthReducing(part, bound)) {
        return false;
      }
      if (stalled && incumbent.limit() == limit) {
        return true;
      }
    }
  }

  private boolean worthReducing(Part part, Bound bound) {
    return 4L * bound.fixable(incumbent.limit()) >= part.sites;
  }

  private Part reduce(Part part, Bound bound) {
    lowestDropped = Math.min(lowestDropped, incumbent.floor());
    effort.spend(4 * part.size());
    Part reduced = bound.reduce(incumbent.limit());
    if (reduced.ledger.isEmpty() || reduced.clients == 0) {
      return reduced;
    }
    Bound after = new Bound(reduced, reduced.multiplier);
    return new Splitter(reduced, after, incumbent, this).settle(Splitter.TINY);
  }
}
