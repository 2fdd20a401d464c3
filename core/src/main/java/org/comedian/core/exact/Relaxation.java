package org.comedian.core.exact;

import java.util.Arrays;

/**
 * Solves a part's linear relaxation by a restarted primal-dual method: multipliers rise where a
 * client is short of open sites, and sites open where their price is high. Nothing rests on its
 * convergence, as {@link Bound} is true for any multipliers.
 *
 * <p>The convex hull of the ledger enters as extra sites that no client lists.
 */
final class Relaxation {
  /** The iterations between two bounds, which cost several iterations each. */
  private static final int ROUND = 16;

  /** A restart is due once the gap has shrunk to this share, or after this share of the run. */
  private static final double RESTART = 0.38;

  private final Part part;
  private final Effort effort;
  private final double[] solo;
  private final double[] openness;
  private final double[] multiplier;
  private final StepSizes steps;
  private final double[] opennessSum;
  private final double[] multiplierSum;
  private final double[] aim;
  private double[] price;
  private double[] lastPrice;
  private final double openTotal;
  private final double typicalCost;
  private double margin;
  private int summed;
  private int iterations;
  private double gapAtRestart = Double.POSITIVE_INFINITY;
  private Bound bound;
  private double value = Double.POSITIVE_INFINITY;

  /** Starts from the part's warm start, and keeps its best there. */
  Relaxation(Part part, Bound start, double limit, Effort effort) {
    this.part = part;
    this.effort = effort;
    double[] slopes = part.ledger.slopes();
    int all = part.sites + slopes.length;
    solo = Arrays.copyOf(part.solo, all);
    System.arraycopy(slopes, 0, solo, part.sites, slopes.length);
    openness = Arrays.copyOf(part.openness, all);
    openTotal = all - part.ledger.most();
    double left = openTotal;
    for (int site = 0; site < part.sites; site++) {
      left -= openness[site];
    }
    for (int site = all - 1; site >= part.sites; site--) {
      openness[site] = Math.max(0, Math.min(1, left--));
    }
    multiplier = Arrays.copyOf(part.multiplier, part.clients);
    opennessSum = new double[all];
    multiplierSum = new double[part.clients];
    aim = new double[all];
    price = new double[all];
    lastPrice = new double[all];
    bound = start;
    margin = start.margin();
    double gap = Math.max(1e-9 * limit, limit - start.value());
    typicalCost = Math.max(margin, gap > 0 ? gap / part.sites : 1);
    steps = new StepSizes(part, openness, multiplier, openTotal, typicalCost);
    restart(start);
  }

  /** The best bound so far. */
  Bound bound() {
    return bound;
  }

  /** Whether more iterations can gain at most this share of the gap to the limit. */
  boolean isWithin(double share, double limit) {
    return value - bound.value() < share * (limit - bound.value());
  }

  int iterations() {
    return iterations;
  }

  /** Makes a round of iterations and takes stock. */
  void advance() {
    int round = Math.min(4 * ROUND, ROUND + iterations / 8);
    for (int iteration = 0; iteration < round; iteration++) {
      effort.spend(moveMultipliers() + 4L * (part.clients + solo.length));
      moveSites();
    }
    iterations += round;
    summed += round;
    double[] meanOpenness = mean(opennessSum);
    double[] meanMultiplier = mean(multiplierSum);
    Bound lastBound = new Bound(part, multiplier);
    Bound meanBound = new Bound(part, meanMultiplier);
    double lastValue = valueOf(openness);
    double meanValue = valueOf(meanOpenness);
    effort.spend(part.size() + 20L * part.sites);
    keep(lastBound, multiplier, lastValue, openness);
    keep(meanBound, meanMultiplier, meanValue, meanOpenness);
    double lastGap = lastValue - lastBound.value();
    double meanGap = meanValue - meanBound.value();
    double gap = Math.min(lastGap, meanGap);
    if (gap <= RESTART * gapAtRestart || summed >= RESTART * iterations) {
      if (meanGap < lastGap) {
        System.arraycopy(meanOpenness, 0, openness, 0, openness.length);
        System.arraycopy(meanMultiplier, 0, multiplier, 0, multiplier.length);
      }
      gapAtRestart = gap;
      steps.adapt(openness, multiplier);
      restart(meanGap < lastGap ? meanBound : lastBound);
    }
  }

  private void keep(Bound found, double[] multipliers, double foundValue, double[] open) {
    if (found.value() > bound.value()) {
      bound = found;
      System.arraycopy(multipliers, 0, part.multiplier, 0, part.clients);
    }
    if (foundValue < value) {
      value = foundValue;
      System.arraycopy(open, 0, part.openness, 0, part.sites);
    }
  }

  private double[] mean(double[] sums) {
    double[] mean = new double[sums.length];
    for (int at = 0; at < sums.length; at++) {
      mean[at] = sums[at] / summed;
    }
    return mean;
  }

  /** The proximal step of each multiplier, and the prices that follow. Returns the entries read. */
  private long moveMultipliers() {
    double[] prices = lastPrice;
    lastPrice = price;
    price = prices;
    System.arraycopy(solo, 0, prices, 0, prices.length);
    int[] site = part.site;
    double[] cost = part.cost;
    long read = 0;
    for (int client = 0; client < part.clients; client++) {
      int from = part.first[client];
      int end = part.first[client + 1];
      double step = steps.client[client];
      double moved = multiplier[client] + step * (1 - openness[site[from]]);
      int entry = from + 1;
      while (entry < end && cost[entry] < moved) {
        moved -= step * openness[site[entry++]];
      }
      moved = moved < cost[entry - 1] ? cost[entry - 1] : moved;
      moved = moved > part.fallback[client] ? part.fallback[client] : moved;
      multiplier[client] = moved;
      multiplierSum[client] += moved;
      for (int at = from; at < entry; at++) {
        prices[site[at]] += moved - cost[at];
      }
      read += entry - from;
    }
    return read;
  }

  /** Moves each site by its extrapolated price, less the margin that keeps the count right. */
  private void moveSites() {
    for (int site = 0; site < aim.length; site++) {
      aim[site] = openness[site] + steps.site[site] * (2 * price[site] - lastPrice[site]);
    }
    findMargin();
    for (int site = 0; site < aim.length; site++) {
      opennessSum[site] += openness[site];
    }
  }

  /** Newton's method, kept within a bracket. It leaves the openness at the margin it finds. */
  private void findMargin() {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double stride = 0.01 * typicalCost;
    for (int attempt = 0; attempt < 100; attempt++) {
      double excess = -openTotal;
      double slope = 0;
      for (int site = 0; site < aim.length; site++) {
        double open = aim[site] - steps.site[site] * margin;
        if (open <= 0) {
          open = 0;
        } else if (open >= 1) {
          open = 1;
        } else {
          slope += steps.site[site];
        }
        openness[site] = open;
        excess += open;
      }
      if (Math.abs(excess) < 1e-7) {
        break;
      }
      if (excess > 0) {
        low = margin;
      } else {
        high = margin;
      }
      stride *= 2;
      margin += slope > 0 ? excess / slope : Math.copySign(stride, excess);
      if (margin <= low || margin >= high) {
        margin = (low + high) / 2;
      }
      if (!Double.isFinite(margin)) {
        margin = excess > 0 ? low : high;
        break;
      }
    }
  }

  /** A fractional closure's cost, with far fallbacks capped: it only steers the iterations. */
  private double valueOf(double[] open) {
    double total = part.ledger.cost(part.ledger.most());
    for (int site = 0; site < open.length; site++) {
      total += solo[site] * (1 - open[site]);
    }
    for (int client = 0; client < part.clients; client++) {
      double unserved = 1;
      int end = part.first[client + 1];
      for (int entry = part.first[client]; entry < end && unserved > 0; entry++) {
        double share = open[part.site[entry]] < unserved ? open[part.site[entry]] : unserved;
        total += share * part.cost[entry];
        unserved -= share;
      }
      total += unserved * Math.min(part.fallback[client], multiplier[client] + 2 * typicalCost);
    }
    return total;
  }

  private void restart(Bound here) {
    for (int site = 0; site < solo.length; site++) {
      price[site] = site < part.sites ? here.price(site) : solo[site];
    }
    Arrays.fill(opennessSum, 0);
    Arrays.fill(multiplierSum, 0);
    summed = 0;
  }
}
