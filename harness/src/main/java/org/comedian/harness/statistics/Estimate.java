package org.comedian.harness.statistics;

/**
 * A statistic with its 95% interval.
 *
 * @param value NaN if there were no observations
 * @param low NaN if one observation is all there is
 * @param high infinite if censored observations leave it open
 * @param atLeast whether censored observations make the value a lower bound
 */
public record Estimate(double value, double low, double high, boolean atLeast) {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, false);

  /** The value, or NaN if only a bound is known. */
  public double exact() {
    return atLeast ? Double.NaN : value;
  }
}
