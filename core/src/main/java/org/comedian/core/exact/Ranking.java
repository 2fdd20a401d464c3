package org.comedian.core.exact;

import java.util.Arrays;

/** Picks the lowest few of some values. A tie goes to the lower index. */
final class Ranking {
  private Ranking() {}

  /** Marks the {@code count} lowest, in linear time when they are few. */
  static boolean[] lowest(double[] values, int count) {
    if (count == 0) {
      return new boolean[values.length];
    }
    double[] kept = new double[Math.min(values.length, 2 * count + 16)];
    int size = 0;
    double bar = Double.POSITIVE_INFINITY;
    for (double value : values) {
      if (size == kept.length) {
        Arrays.sort(kept);
        size = count;
        bar = kept[count - 1];
      }
      if (value < bar || size < count) {
        kept[size++] = value;
      }
    }
    Arrays.sort(kept, 0, size);
    return lowest(values, kept, count);
  }

  /** The same, given at least the {@code count} lowest in order. */
  static boolean[] lowest(double[] values, double[] sorted, int count) {
    boolean[] marks = new boolean[values.length];
    if (count == 0) {
      return marks;
    }
    double bar = sorted[count - 1];
    int ties = 0;
    while (ties < count && sorted[count - 1 - ties] == bar) {
      ties++;
    }
    for (int at = 0; at < values.length; at++) {
      marks[at] = values[at] < bar || (values[at] == bar && ties-- > 0);
    }
    return marks;
  }
}
