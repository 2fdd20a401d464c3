package org.comedian.core.exact;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.comedian.core.Seeds;

/** Picks the lowest few of some values. A tie goes to the lower index. */
final class Ranking {
  private Ranking() {}

  /** Marks the {@code count} lowest, in linear time on average. */
  static boolean[] lowest(double[] values, int count) {
    double[] arranged = values.clone();
    int low = 0;
    int high = arranged.length - 1;
    // Quickselect, which leaves the value of rank `count` in its sorted place.
    for (int round = 0; low < high && count > 0; round++) {
      double pivot = arranged[low + Math.floorMod(Seeds.derive(round, high), high - low + 1)];
      int up = low;
      int down = high;
      while (up <= down) {
        while (arranged[up] < pivot) {
          up++;
        }
        while (arranged[down] > pivot) {
          down--;
        }
        if (up <= down) {
          double swapped = arranged[up];
          arranged[up++] = arranged[down];
          arranged[down--] = swapped;
        }
      }
      low = down < count - 1 ? up : low;
      high = count - 1 < up ? down : high;
    }
    return lowest(values, arranged, count);
  }

  /**
   * The indices below {@code size} of the {@code count} lowest finite values, or of all if there
   * are fewer, ascending. It makes one pass.
   */
  static int[] lowestFinite(int size, IntToDoubleFunction value, int count) {
    int[] indices = new int[(int) Math.min(size, 4L * count + 16)];
    double[] values = new double[indices.length];
    int held = 0;
    double bar = Double.POSITIVE_INFINITY;
    for (int index = 0; index < size; index++) {
      double next = value.applyAsDouble(index);
      if (next < bar) {
        if (held == indices.length) {
          bar = keepLowest(indices, values, held, count);
          held = count;
        }
        indices[held] = index;
        values[held++] = next;
      }
    }
    if (held > count) {
      keepLowest(indices, values, held, count);
    }
    return Arrays.copyOf(indices, Math.min(held, count));
  }

  /** Moves the lowest entries to the front, in their order, and returns the highest of them. */
  private static double keepLowest(int[] indices, double[] values, int held, int count) {
    boolean[] kept = lowest(Arrays.copyOf(values, held), count);
    double highest = Double.NEGATIVE_INFINITY;
    for (int from = 0, to = 0; from < held; from++) {
      if (kept[from]) {
        highest = Math.max(highest, values[from]);
        indices[to] = indices[from];
        values[to++] = values[from];
      }
    }
    return highest;
  }

  /** Marks the lowest, given an array that starts with them, the highest of them last. */
  static boolean[] lowest(double[] values, double[] arranged, int count) {
    boolean[] marks = new boolean[values.length];
    if (count == 0) {
      return marks;
    }
    double bar = arranged[count - 1];
    int ties = 0;
    for (int at = 0; at < count; at++) {
      ties += arranged[at] == bar ? 1 : 0;
    }
    for (int at = 0; at < values.length; at++) {
      marks[at] = values[at] < bar || (values[at] == bar && ties-- > 0);
    }
    return marks;
  }
}
