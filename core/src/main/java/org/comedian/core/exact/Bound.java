package org.comedian.core.exact;

import java.util.Arrays;

/**
 * The Lagrangian lower bound of a part at given multipliers, and what it rules out.
 *
 * <p>A client with multiplier u, at most its fallback, pays at least u − Σ max(0, u − cost) over
 * the open sites of its list. That is linear in the closure: each site gets a price for closing,
 * and the cheapest sites give the bound. It is true for any multipliers. With all of them 0 it is
 * the bound from supermodularity.
 */
final class Bound {
  /** Taken off for each unit summed, so that rounding errs downward. */
  private static final double ROUNDING = 2e-15;

  private final Part part;
  private final double[] multiplier;
  private final double[] price;
  private final double[] sorted;

  /** The bound for each count that the ledger has. */
  private final double[] byCount;

  private final double allOpen;
  private final int bestCount;

  /** The part's ledger must not be empty. */
  Bound(Part part, double[] multiplier) {
    this.part = part;
    this.multiplier = Arrays.copyOf(multiplier, part.clients);
    price = Arrays.copyOf(part.solo, part.sites);
    double sum = 0;
    double magnitude = 0;
    for (int client = 0; client < part.clients; client++) {
      double paid = multiplier[client];
      double offered = 0;
      int end = part.first[client + 1];
      for (int entry = part.first[client]; entry < end && part.cost[entry] < paid; entry++) {
        price[part.site[entry]] += paid - part.cost[entry];
        offered += paid - part.cost[entry];
      }
      sum += paid - offered;
      magnitude += offered;
    }
    allOpen = sum - ROUNDING * magnitude;
    sorted = price.clone();
    Arrays.sort(sorted);
    Ledger ledger = part.ledger;
    byCount = new double[ledger.most() - ledger.least() + 1];
    double total = allOpen;
    int best = 0;
    for (int count = 0; count <= ledger.most(); count++) {
      total += count == 0 ? 0 : sorted[count - 1];
      int at = count - ledger.least();
      if (at >= 0) {
        byCount[at] = total + ledger.cost(count);
        best = byCount[at] < byCount[best] ? at : best;
      }
    }
    bestCount = ledger.least() + best;
  }

  double value() {
    return byCount[bestCount - part.ledger.least()];
  }

  /** What closing a site adds to the bound. */
  double price(int site) {
    return price[site];
  }

  double multiplier(int client) {
    return multiplier[client];
  }

  /** The size of the closure that attains the bound. */
  int count() {
    return bestCount;
  }

  /** The closure that attains the bound. It is optimal if the part has no clients. */
  boolean[] closure() {
    return Ranking.lowest(price, sorted, bestCount);
  }

  /** A price between that of the closure's dearest site and the next: the multiplier of ℓ. */
  double margin() {
    if (part.sites == 0) {
      return 0;
    }
    double low = sorted[Math.max(0, bestCount - 1)];
    double high = sorted[Math.min(bestCount, part.sites - 1)];
    double below = part.ledger.cost(bestCount - 1) - part.ledger.cost(bestCount);
    double above = part.ledger.cost(bestCount) - part.ledger.cost(bestCount + 1);
    return (Math.max(low, Math.min(high, above)) + Math.min(high, Math.max(low, below))) / 2;
  }

  /**
   * The bound with the count relaxed too, at the {@link #margin}. A closure costs this and, on top,
   * the distance from the margin of each site's price that it puts on the wrong side.
   */
  double separable() {
    double margin = margin();
    double total = allOpen + part.ledger.cheapestAt(margin);
    for (int at = 0; at < part.sites && sorted[at] < margin; at++) {
      total += sorted[at] - margin;
    }
    return total;
  }

  /** How many sites {@link #reduce} would fix. */
  int fixable(double limit) {
    double dearest = dearestClosed(limit);
    double cheapest = cheapestOpen(limit);
    int fixable = 0;
    for (double each : price) {
      fixable += each > dearest || each < cheapest ? 1 : 0;
    }
    return fixable;
  }

  /**
   * The part without the choices that no closure of cost at most {@code limit} makes. Those
   * closures keep their cost, and no other gets cheaper. The bound must be within the limit.
   */
  Part reduce(double limit) {
    double dearest = dearestClosed(limit);
    double cheapest = cheapestOpen(limit);
    boolean[] closed = new boolean[part.sites];
    boolean[] open = new boolean[part.sites];
    for (int site = 0; site < part.sites; site++) {
      open[site] = price[site] > dearest;
      closed[site] = !open[site] && price[site] < cheapest;
    }
    int low = 0;
    int high = byCount.length - 1;
    while (byCount[low] > limit) {
      low++;
    }
    while (byCount[high] > limit) {
      high--;
    }
    int least = part.ledger.least();
    return part.fixing(
        closed, open, unusedEntries(limit), part.ledger.between(least + low, least + high));
  }

  /** To be served by an entry, a client needs its site open and every earlier one closed. */
  private boolean[] unusedEntries(double limit) {
    boolean[] unused = new boolean[part.entries()];
    double margin = margin();
    double gap = limit - separable();
    for (int client = 0; client < part.clients; client++) {
      double left = gap;
      for (int entry = part.first[client]; entry < part.first[client + 1]; entry++) {
        double reduced = price[part.site[entry]] - margin;
        double beyond = part.cost[entry] - multiplier[client];
        unused[entry] = (beyond > 0 ? beyond : 0) - (reduced < 0 ? reduced : 0) > left;
        left -= reduced > 0 ? reduced : 0;
      }
    }
    return unused;
  }

  private double dearestClosed(double limit) {
    double dearest = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < byCount.length; at++) {
      int count = part.ledger.least() + at;
      if (count > 0 && byCount[at] <= limit) {
        dearest = Math.max(dearest, sorted[count - 1] + (limit - byCount[at]));
      }
    }
    return dearest;
  }

  private double cheapestOpen(double limit) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < byCount.length; at++) {
      int count = part.ledger.least() + at;
      if (count < part.sites && byCount[at] <= limit) {
        cheapest = Math.min(cheapest, sorted[count] - (limit - byCount[at]));
      }
    }
    return cheapest;
  }
}
