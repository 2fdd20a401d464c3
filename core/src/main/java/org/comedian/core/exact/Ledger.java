package org.comedian.core.exact;

import java.util.Arrays;

/**
 * What is settled outside a {@link Part}: for each number of sites that the part may close, the
 * cheapest way to close the rest of the ℓ. This is the knapsack over ℓ. Immutable.
 */
final class Ledger {
  private final int least;
  private final double[] costs;
  private final Picks[] picks;

  private Ledger(int least, double[] costs, Picks[] picks) {
    this.least = least;
    this.costs = costs;
    this.picks = picks;
  }

  /** One way to settle some sites: close {@code count} of them. */
  record Option(int count, double cost, Picks picks) {}

  /** Nothing is settled, and the part must close this many. */
  static Ledger exactly(int count) {
    return new Ledger(count, new double[1], new Picks[] {Picks.NONE});
  }

  static Ledger impossible() {
    return new Ledger(0, new double[0], new Picks[0]);
  }

  /** Any count will do, at a charge for each of this many sites that stays open. */
  static Ledger charging(double charge, int sites) {
    double[] costs = new double[sites + 1];
    Picks[] picks = new Picks[sites + 1];
    for (int count = 0; count <= sites; count++) {
      costs[count] = charge * (sites - count);
      picks[count] = Picks.NONE;
    }
    return new Ledger(0, costs, picks);
  }

  int least() {
    return least;
  }

  int most() {
    return least + costs.length - 1;
  }

  boolean isEmpty() {
    return costs.length == 0;
  }

  /** Infinite if the part may not close this many. */
  double cost(int count) {
    return count < least || count > most() ? Double.POSITIVE_INFINITY : costs[count - least];
  }

  Picks picks(int count) {
    return picks[count - least];
  }

  /** Only the counts in this range. */
  Ledger between(int low, int high) {
    int from = Math.max(low, least) - least;
    int to = Math.min(high, most()) - least + 1;
    while (from < to && costs[from] == Double.POSITIVE_INFINITY) {
      from++;
    }
    while (from < to && costs[to - 1] == Double.POSITIVE_INFINITY) {
      to--;
    }
    if (from >= to) {
      return impossible();
    }
    return new Ledger(
        least + from, Arrays.copyOfRange(costs, from, to), Arrays.copyOfRange(picks, from, to));
  }

  /** The ledger once more sites are settled, in whichever of these ways is cheapest. */
  Ledger settling(Option... options) {
    if (options.length == 0 || isEmpty()) {
      return impossible();
    }
    int fewest = Integer.MAX_VALUE;
    int largest = 0;
    for (Option option : options) {
      fewest = Math.min(fewest, option.count());
      largest = Math.max(largest, option.count());
    }
    double[] joinedCosts = new double[costs.length + largest - fewest];
    Picks[] joinedPicks = new Picks[joinedCosts.length];
    Arrays.fill(joinedCosts, Double.POSITIVE_INFINITY);
    Arrays.fill(joinedPicks, Picks.NONE);
    for (Option option : options) {
      for (int at = 0; at < costs.length; at++) {
        int to = at + largest - option.count();
        if (costs[at] + option.cost() < joinedCosts[to]) {
          joinedCosts[to] = costs[at] + option.cost();
          joinedPicks[to] = picks[at].and(option.picks());
        }
      }
    }
    return new Ledger(least - largest, joinedCosts, joinedPicks).between(0, Integer.MAX_VALUE);
  }

  /** The least of cost + price·count. */
  double cheapestAt(double price) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < costs.length; at++) {
      cheapest = Math.min(cheapest, costs[at] + price * (least + at));
    }
    return cheapest;
  }

  /** On the lower convex hull, what each closure fewer than {@link #most} adds. Ascending. */
  double[] slopes() {
    double[] slopes = new double[costs.length - 1];
    int[] corners = new int[costs.length];
    int size = 0;
    for (int at = slopes.length; at >= 0; at--) {
      if (costs[at] < Double.POSITIVE_INFINITY) {
        while (size > 1
            && slope(corners[size - 2], corners[size - 1]) > slope(corners[size - 1], at)) {
          size--;
        }
        corners[size++] = at;
      }
    }
    for (int corner = 1; corner < size; corner++) {
      int from = corners[corner - 1];
      int to = corners[corner];
      Arrays.fill(slopes, slopes.length - from, slopes.length - to, slope(from, to));
    }
    return slopes;
  }

  private double slope(int from, int to) {
    return (costs[to] - costs[from]) / (from - to);
  }
}
