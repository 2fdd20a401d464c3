package org.comedian.core.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.comedian.core.cost.Cells;

/**
 * The facilities that a family partitions, numbered from the cheapest to close. All others are
 * always in B. Immutable.
 */
final class Ranking {
  private final int[] facilities;
  private final int[] rankOf;
  private final double[] leastDeltaAfter;
  private final int[] cheapestAfter;

  Ranking(int[] ordered, int allFacilities, Cells cells) {
    facilities = ordered;
    rankOf = new int[allFacilities];
    leastDeltaAfter = new double[ordered.length];
    cheapestAfter = new int[ordered.length];
    Arrays.fill(rankOf, -1);
    double least = Double.POSITIVE_INFINITY;
    int cheapest = Integer.MAX_VALUE;
    for (int rank = ordered.length - 1; rank >= 0; rank--) {
      int facility = ordered[rank];
      rankOf[facility] = rank;
      leastDeltaAfter[rank] = least;
      cheapestAfter[rank] = cheapest;
      if (before(cells.singleDelta(facility), facility, least, cheapest)) {
        least = cells.singleDelta(facility);
        cheapest = facility;
      }
    }
  }

  /** These facilities by (cost, index). */
  static int[] sorted(int[] facilities, IntToDoubleFunction cost) {
    double[] costs = IntStream.of(facilities).mapToDouble(cost).sorted().toArray();
    // Equal costs find the same place, and the index in the low half then decides. Nothing is
    // boxed.
    return IntStream.of(facilities)
        .mapToLong(f -> ((long) Arrays.binarySearch(costs, cost.applyAsDouble(f)) << 32) | f)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** The order by (cost, index). */
  static boolean before(double cost, int facility, double otherCost, int other) {
    return cost < otherCost || (cost == otherCost && facility < other);
  }

  int size() {
    return facilities.length;
  }

  int facility(int rank) {
    return facilities[rank];
  }

  boolean inA(int facility, Partition partition) {
    return rankOf[facility] >= 0 && partition.inA(rankOf[facility]);
  }

  /** Whether a facility after this rank has a δ that comes before the given cost. */
  boolean cheaperFollows(int rank, double cost, int facility) {
    return before(leastDeltaAfter[rank], cheapestAfter[rank], cost, facility);
  }
}
