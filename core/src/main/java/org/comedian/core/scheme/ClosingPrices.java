package org.comedian.core.scheme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.comedian.core.Problem;
import org.comedian.core.cost.Cells;
import org.comedian.core.distance.NeighbourLists;

/**
 * A price for each closable facility, such that closing any k raises the cost by at least the k
 * least prices. Ours; docs/modes.md has the proofs.
 */
final class ClosingPrices {
  private final double[] prices;

  /** At least the 2ℓ closable facilities of least price, or all, in order. */
  private final int[] cheapest;

  private ClosingPrices(double[] prices, int[] cheapest) {
    this.prices = prices;
    this.cheapest = ascending(cheapest);
  }

  /** The price is δ(f). */
  static ClosingPrices single(Problem problem, Cells cells) {
    double[] prices = new double[problem.instance().facilities()];
    Arrays.setAll(prices, cells::singleDelta);
    return new ClosingPrices(prices, lowest(problem.closable(), prices, 2L * problem.close() + 1));
  }

  /** This many facilities of least price and those that tie, without sorting all. */
  private static int[] lowest(int[] facilities, double[] prices, long count) {
    PriorityQueue<Double> kept = new PriorityQueue<>(Comparator.reverseOrder());
    double bar = Double.POSITIVE_INFINITY;
    for (int facility : facilities) {
      if (prices[facility] < bar) {
        kept.add(prices[facility]);
        bar = kept.size() == count ? kept.remove() : bar;
      }
    }
    double highest = bar;
    return IntStream.of(facilities).filter(facility -> prices[facility] <= highest).toArray();
  }

  /**
   * Matches cheap facilities with the neighbour they rely on most, whose price becomes that of
   * closing it second. By δ alone, two that stand side by side would both look cheap.
   */
  static ClosingPrices paired(Problem problem, Cells cells) {
    ClosingPrices single = single(problem, cells);
    if (problem.close() < 2) {
      return single;
    }
    double[] prices = single.prices.clone();
    boolean[] taken = new boolean[prices.length];
    // Once ℓ facilities have kept their δ, no later pair is among the ℓ least prices.
    int leaders = 0;
    for (int rank = 0; rank < single.cheapest.length && leaders < problem.close(); rank++) {
      int leader = single.cheapest[rank];
      if (!taken[leader]) {
        taken[leader] = true;
        leaders++;
        surcharges(problem, cells, leader).entrySet().stream()
            .filter(partner -> !taken[partner.getKey()] && !problem.isKept(partner.getKey()))
            .max(Map.Entry.comparingByValue())
            .ifPresent(
                partner -> {
                  int second = partner.getKey();
                  taken[second] = true;
                  prices[second] +=
                      partner.getValue()
                          + surcharges(problem, cells, second).getOrDefault(leader, 0.0);
                });
      }
    }
    return new ClosingPrices(prices, single.cheapest);
  }

  /** These facilities by (price, index). */
  int[] ascending(int[] facilities) {
    return Ranking.sorted(facilities, facility -> prices[facility]);
  }

  /** A lower bound on Δ(S) for every S of this size, which is at most ℓ. */
  double leastDelta(int size) {
    double total = 0;
    for (int rank = 0; rank < size; rank++) {
      total += prices[cheapest[rank]];
    }
    return total;
  }

  /** For each g, what V(f) pays beyond δ(f) when g closes too. */
  private static Map<Integer, Double> surcharges(Problem problem, Cells cells, int facility) {
    NeighbourLists lists = problem.neighbours();
    Map<Integer, Double> surcharges = new TreeMap<>();
    for (int member = cells.first(facility); member < cells.first(facility + 1); member++) {
      int client = cells.member(member);
      if (lists.facility(client, 1) >= 0) {
        double farther = lists.distance(client, 2) - lists.distance(client, 1);
        surcharges.merge(
            lists.facility(client, 1), problem.instance().weight(client) * farther, Double::sum);
      }
    }
    return surcharges;
  }
}
