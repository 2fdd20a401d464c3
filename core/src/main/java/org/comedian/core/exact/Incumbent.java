package org.comedian.core.exact;

import org.jspecify.annotations.Nullable;

/** The best closure of a search so far, and so the most that is still worth looking for. */
final class Incumbent {
  private final Grid grid;
  private final double base;
  private final double epsilon;
  private final double ceiling;
  private double cost = Double.POSITIVE_INFINITY;
  private double limit;
  private @Nullable Picks picks;

  /** Looks for a closure of cost at most {@code ceiling}, within 1+ε once the base is added. */
  Incumbent(Grid grid, double base, double epsilon, double ceiling) {
    this.grid = grid;
    this.base = base;
    this.epsilon = epsilon;
    this.ceiling = ceiling;
    limit = ceiling;
  }

  /** Looks for a closure that beats this one by more than the tolerance, with costs on no grid. */
  static Incumbent startingAt(Part part, boolean[] closed, double tolerance) {
    double cost = part.ownCost(closed) + part.ledger.cost(Picks.count(closed));
    double epsilon = cost > tolerance ? tolerance / cost : 0;
    Incumbent incumbent = new Incumbent(new Grid(), 0, epsilon, cost);
    incumbent.offer(part, closed);
    return incumbent;
  }

  /** For an exact search of a piece of the same problem. */
  Incumbent forPiece(double pieceLimit) {
    return new Incumbent(grid, 0, 0, pieceLimit);
  }

  /** Takes a closure of a part if it is the best so far. */
  void offer(Part part, boolean[] closed) {
    int count = Picks.count(closed);
    double offered = part.ownCost(closed) + part.ledger.cost(count);
    if (offered <= ceiling && offered < cost * (1 - Grid.TOLERANCE / 100)) {
      picks = Picks.of(part.id, closed).and(part.ledger.picks(count));
      beat(offered);
    }
  }

  /** Asks for less than the cost of a closure that is known from elsewhere. */
  void beat(double known) {
    cost = Math.min(cost, known);
    limit = Math.min(limit, Math.min(grid.below(cost), floor()));
  }

  /** No feasible closure beyond the limit costs less than this. */
  double floor() {
    return epsilon > 0 ? (base + cost) / (1 + epsilon) - base : cost;
  }

  /** Whatever is proven to cost more than this may be dropped. It never rises. */
  double limit() {
    return limit;
  }

  double cost() {
    return cost;
  }

  /** Which sites of a part the best closure closes; with none, the part's likeliest. */
  boolean[] closureOf(Part part) {
    if (picks != null) {
      return picks.among(part.id);
    }
    boolean[] closed = new boolean[part.sites];
    for (int site = 0; site < part.sites; site++) {
      closed[site] = part.openness[site] < 0.5;
    }
    return closed;
  }

  /** Null until an offer is taken. */
  @Nullable Picks picks() {
    return picks;
  }
}
