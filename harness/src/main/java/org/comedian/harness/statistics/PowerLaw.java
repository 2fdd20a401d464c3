package org.comedian.harness.statistics;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The least-squares line y = factor · x^exponent on logarithmic axes.
 *
 * @param low the lower end of the exponent's 95% t-interval
 * @param points how many values of x it rests on
 * @param leftOut how many values of x had a censored median, or one that has no logarithm
 */
public record PowerLaw(
    double exponent, double low, double high, double factor, int points, int leftOut) {
  public static final int FEWEST_POINTS = 3;

  /**
   * Fits the median at each x. One point for each x keeps repetitions, and instances that recur at
   * every x, from narrowing the interval.
   *
   * @return empty if fewer than three medians are known
   */
  public static Optional<PowerLaw> fit(Map<Double, Sample> samples) {
    return Optional.of(attempt(samples)).filter(PowerLaw::known);
  }

  /**
   * As {@link #fit}, but too few medians give a law that has only its counts, and otherwise NaN.
   */
  public static PowerLaw attempt(Map<Double, Sample> samples) {
    SimpleRegression line = new SimpleRegression();
    new TreeMap<>(samples)
        .forEach(
            (x, sample) -> {
              double logX = StrictMath.log(x);
              double logY = StrictMath.log(sample.plainMedian().exact());
              if (Double.isFinite(logX) && Double.isFinite(logY)) {
                line.addData(logX, logY);
              }
            });
    int points = (int) line.getN();
    int leftOut = samples.size() - points;
    if (points < FEWEST_POINTS) {
      return new PowerLaw(Double.NaN, Double.NaN, Double.NaN, Double.NaN, points, leftOut);
    }
    double slope = line.getSlope();
    double margin = line.getSlopeConfidenceInterval();
    return new PowerLaw(
        slope,
        slope - margin,
        slope + margin,
        StrictMath.exp(line.getIntercept()),
        points,
        leftOut);
  }

  public boolean known() {
    return points >= FEWEST_POINTS;
  }

  public double at(double x) {
    return factor * StrictMath.pow(x, exponent);
  }
}
