package org.comedian.harness.results;

/** The cells {@code ratio} and {@code delta_ratio} of a row. */
public record Ratios(double ratio, double deltaRatio) {
  public static Ratios of(double cost, double optimum, double baseCost, int clients) {
    // The rounding error of a sum over the clients. The general tolerance is far wider, and would
    // hide true differences of Δ where the base dwarfs it.
    double noise = Math.ulp(optimum) * (8 + 4 * Math.sqrt(clients));
    if (cost - optimum <= noise) {
      return new Ratios(1, 1);
    }
    double leastDelta = optimum - baseCost <= noise ? 0 : optimum - baseCost;
    return new Ratios(cost / optimum, (cost - baseCost) / leastDelta);
  }
}
