package org.comedian.core.exact;

import org.jspecify.annotations.Nullable;

/** Bounds a node and fixes its sites, in turns, until that stalls. */
final class Tightening {
  /** Iterating stalls once it can gain no more than this share of the gap, or at the cap. */
  private static final double NODE_SHARE = 0.2;

  private static final double ROOT_SHARE = 0.05;
  private static final int NODE_ITERATIONS = 200;
  private static final int ROOT_ITERATIONS = 3000;

  /** While cliques do the pruning, only one node in this many pays for the relaxation. */
  private static final int SAMPLED = 16;

  private final Incumbent incumbent;
  private final Effort effort;
  private final Proof proof;
  private final Heuristics heuristics;

  /** Rises when cliques drop a node, and falls when the relaxation does. */
  private int cliqueScore;

  Tightening(Incumbent incumbent, Effort effort, Proof proof, Heuristics heuristics) {
    this.incumbent = incumbent;
    this.effort = effort;
    this.proof = proof;
    this.heuristics = heuristics;
  }

  boolean cliquesLead(Part part) {
    return cliqueScore > 10 && Cliques.suit(part);
  }

  /** What is left of the node, which has clients; or null if nothing is. */
  @Nullable Part tighten(Part start, boolean root, Search search) {
    Part part = start;
    boolean stalled = cliquesLead(part) && effort.nodes() % SAMPLED != 0;
    while (!part.ledger.isEmpty()) {
      effort.spend(part.size() + 20L * part.sites);
      Bound bound = new Bound(part, part.multiplier);
      if (part.clients == 0) {
        incumbent.offer(part, bound.closure());
        return null;
      }
      Bound plain = new Bound(part, new double[part.clients]);
      if (proof.dropsNode(Math.max(bound.value(), plain.value())) || cliquesDrop(part)) {
        return null;
      }
      if (worthReducing(part, plain)) {
        bound = plain;
      } else if (stalled) {
        return part;
      } else if (part.sites > search.thresholds().tinySites() && !worthReducing(part, bound)) {
        Relaxation relaxation = new Relaxation(part, bound, incumbent.limit(), effort);
        stalled = stalls(part, relaxation, root);
        bound = relaxation.bound();
        if (proof.dropsNode(bound.value())) {
          cliqueScore = Math.max(0, Math.min(cliqueScore, 100) - 4);
          return null;
        }
      }
      part = reduce(part, bound, search);
    }
    return null;
  }

  private boolean cliquesDrop(Part part) {
    boolean drops = Cliques.suit(part) && proof.dropsNode(new Cliques(part).bound());
    cliqueScore += drops ? 1 : 0;
    return drops;
  }

  /** Iterates until the part can be dropped or much reduced, or else stalls. */
  private boolean stalls(Part part, Relaxation relaxation, boolean root) {
    while (true) {
      relaxation.advance();
      Bound bound = relaxation.bound();
      if (proof.dropsNode(bound.value())) {
        return false;
      }
      double limit = incumbent.limit();
      boolean stalled =
          relaxation.isWithin(root ? ROOT_SHARE : NODE_SHARE, limit)
              || relaxation.iterations() >= (root ? ROOT_ITERATIONS : NODE_ITERATIONS);
      heuristics.round(part, bound.count(), stalled && root);
      if (proof.dropsNode(bound.value()) || worthReducing(part, bound)) {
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

  private Part reduce(Part part, Bound bound, Search search) {
    proof.dropSome();
    effort.spend(4 * part.size());
    Part reduced = bound.reduce(incumbent.limit());
    if (reduced.ledger.isEmpty() || reduced.clients == 0) {
      return reduced;
    }
    Bound after = new Bound(reduced, reduced.multiplier);
    return new Splitter(reduced, after, incumbent, search).settle(0);
  }
}
