package org.comedian.core.scheme;

import java.math.BigInteger;

/**
 * Subsets of one size, as ascending arrays in colexicographic order: all those of {0, …, n−1} come
 * before any that holds n.
 */
final class Subsets {
  private Subsets() {}

  /** The binomial coefficient. */
  static BigInteger count(BigInteger universe, int size) {
    BigInteger left = universe.subtract(BigInteger.valueOf(size));
    if (left.signum() < 0) {
      return BigInteger.ZERO;
    }
    int factors = left.min(BigInteger.valueOf(size)).intValue();
    return falling(universe, factors).divide(falling(BigInteger.valueOf(factors), factors));
  }

  /** Steps to the following subset. */
  static void advance(long[] subset) {
    int slot = 0;
    while (slot + 1 < subset.length && subset[slot] + 1 == subset[slot + 1]) {
      subset[slot] = slot;
      slot++;
    }
    subset[slot]++;
  }

  /** Fills in the subset of {0, …, universe−1} that has this 0-based rank. */
  static void unrank(long rank, long universe, long[] subset) {
    long rest = rank;
    long above = universe;
    for (int size = subset.length; size > 0; size--) {
      // The largest member is the last that has at most `rest` subsets wholly below it.
      long low = size - 1L;
      long high = Math.min(above - 1, low + rest);
      long passed = 0;
      while (low < high) {
        long middle = low + (high - low + 1) / 2;
        long below = countUpTo(middle, size, rest);
        if (below <= rest) {
          low = middle;
          passed = below;
        } else {
          high = middle - 1;
        }
      }
      subset[size - 1] = low;
      above = low;
      rest -= passed;
    }
  }

  /** The binomial coefficient, or just some larger number if it is above {@code limit}. */
  private static long countUpTo(long universe, int size, long limit) {
    long factors = Math.min(size, universe - size);
    BigInteger count = BigInteger.ONE;
    for (long factor = 1; factor <= factors; factor++) {
      count =
          count
              .multiply(BigInteger.valueOf(universe - factors + factor))
              .divide(BigInteger.valueOf(factor));
      if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
        return Long.MAX_VALUE;
      }
    }
    return count.longValue();
  }

  /** top·(top−1)·…, multiplied in halves because ℓ may be in the thousands. */
  private static BigInteger falling(BigInteger top, int factors) {
    if (factors <= 1) {
      return factors == 0 ? BigInteger.ONE : top;
    }
    int half = factors / 2;
    return falling(top, half)
        .multiply(falling(top.subtract(BigInteger.valueOf(half)), factors - half));
  }
}
