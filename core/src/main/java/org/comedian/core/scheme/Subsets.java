package org.comedian.core.scheme;

import org.comedian.core.Binomials;

/**
 * Subsets of one size, as ascending arrays in colexicographic order: all those of {0, …, n−1} come
 * before any that holds n.
 */
final class Subsets {
  private Subsets() {}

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
        long below = Binomials.atMost(rest + 1, middle, size);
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
}
