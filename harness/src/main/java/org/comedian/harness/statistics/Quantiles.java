package org.comedian.harness.statistics;

import java.util.Arrays;

/** Quantiles of type 7, as in R and NumPy, that also take infinite values. */
public final class Quantiles {
  private Quantiles() {}

  /** The quantile at {@code p}, from 0 to 1, of values in rising order; NaN if there are none. */
  public static double ofSorted(double[] sorted, double p) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = p * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    double above = sorted[(int) Math.ceil(position)];
    return below == above || Double.isInfinite(below)
        ? below
        : below + (position % 1) * (above - below);
  }

  public static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return ofSorted(sorted, 0.5);
  }
}
