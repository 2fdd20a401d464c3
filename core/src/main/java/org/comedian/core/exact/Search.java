package org.comedian.core.exact;

import org.jspecify.annotations.Nullable;

/** Branch and bound on one part: tighten, split, and branch on a site when both stall. */
final class Search {
  private final Incumbent incumbent;
  private final Effort effort;
  private final Thresholds thresholds;
  private final Branching branching;
  private final boolean outermost;
  private final Heuristics heuristics;
  private final Proof proof;
  private final Tightening tightening;
  private Frontier frontier;
  private @Nullable Trunk trunk;

  /** The node at hand; null at the root. */
  private Frontier.@Nullable Node node;

  /** What is left of the node at hand; null between nodes. */
  private @Nullable Part current;

  private boolean tight;

  Search(Part root, Incumbent incumbent, Effort effort, Thresholds thresholds) {
    this(root, incumbent, effort, thresholds, null);
  }

  private Search(
      Part root,
      Incumbent incumbent,
      Effort effort,
      Thresholds thresholds,
      @Nullable Search outer) {
    this.incumbent = incumbent;
    this.effort = effort;
    this.thresholds = thresholds;
    outermost = outer == null;
    branching = outer == null ? new Branching(root.sites) : outer.branching;
    proof = new Proof(incumbent);
    frontier = new Frontier(thresholds.room());
    current = root;
    heuristics = new Heuristics(incumbent, effort);
    tightening = new Tightening(incumbent, effort, proof, heuristics);
    effort.countNode();
  }

  Effort effort() {
    return effort;
  }

  Thresholds thresholds() {
    return thresholds;
  }

  /** Searches another part to the end, and returns its lower bound. */
  double solvePiece(Part piece, Incumbent found) {
    Search search = new Search(piece, found, effort, thresholds, this);
    boolean more = true;
    while (more) {
      more = search.step();
    }
    return search.lowerBound();
  }

  /** No closure of the root costs less. True at any moment, also after {@link Effort.Spent}. */
  double lowerBound() {
    return proof.lowerBound(frontier.lowestBound());
  }

  /** What is left of the node at hand, with its fractional solution. */
  @Nullable Part current() {
    return current;
  }

  /** Does the next thing there is to do. Returns false once the search is over. */
  boolean step() {
    Part part = current;
    if (part == null) {
      proof.beginNode(Double.POSITIVE_INFINITY);
      return restarts() || takeNode();
    }
    if (!tight) {
      current = tightening.tighten(part, node == null, this);
      tight = true;
    } else if (!splits(part) && !(node == null && shrinksRoot(part))) {
      if (outermost && heuristics.intensify(part, this)) {
        tight = false;
        restarts();
      } else {
        int site =
            tightening.cliquesLead(part) ? new Cliques(part).pivot() : branching.choose(part);
        frontier.branch(node, part, site, proof.nodeBound());
        current = null;
      }
    }
    return true;
  }

  private boolean splits(Part part) {
    Bound bound = new Bound(part, part.multiplier);
    if (proof.dropsNode(bound.value())) {
      current = null;
      return true;
    }
    Part rest = new Splitter(part, bound, incumbent, this).settle(Integer.MAX_VALUE);
    if (rest.sites == part.sites) {
      return false;
    }
    proof.dropSome();
    current = rest;
    tight = false;
    return true;
  }

  /** Tries the bounds that are too dear for every node. */
  private boolean shrinksRoot(Part part) {
    if (Cliques.suit(part)) {
      proof.raiseAll(new Cliques(part).refined(effort).bound());
    }
    if (proof.dropsNode(0)) {
      current = null;
      return true;
    }
    trunk =
        part.sites < thresholds.regionSites()
            ? null
            : new Trunk(part, incumbent, proof, heuristics, this);
    return restarts();
  }

  /** Gives up the tree for a much smaller root, if the incumbent now allows one. */
  private boolean restarts() {
    Part smaller = trunk == null ? null : trunk.muchReduced();
    if (smaller == null) {
      return false;
    }
    proof.dropSome();
    proof.raiseAll(Math.min(proof.nodeBound(), frontier.lowestBound()));
    proof.beginNode(0);
    frontier = new Frontier(thresholds.room());
    trunk = null;
    node = null;
    current = smaller;
    tight = false;
    return true;
  }

  private boolean takeNode() {
    Frontier.Node next = frontier.next();
    node = next;
    if (next == null) {
      return false;
    }
    proof.beginNode(next.bound());
    if (!proof.dropsNode(0)) {
      effort.countNode();
      effort.spend(2 * next.anchor().size());
      current = tightening.tighten(next.part(), false, this);
      tight = true;
      double reached = current == null ? incumbent.limit() : proof.nodeBound();
      branching.learn(next.decision(), reached - next.bound());
    }
    return true;
  }
}
