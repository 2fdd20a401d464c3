package org.comedian.harness.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.comedian.core.Tolerance;

/**
 * Two solvers on the same instances, where less is better. Wins and losses are the first's.
 *
 * @param undecided pairs that censoring leaves open, or in which both failed
 * @param test on the logarithms of first / second, one for each data set, so a negative effect
 *     favours the first
 * @param leastFactor the least that the median of first / second can be
 * @param mostFactor the most; the same, unless censoring reaches the median
 */
public record PairedComparison(
    int wins,
    int ties,
    int losses,
    int undecided,
    SignedRanks test,
    double leastFactor,
    double mostFactor) {

  /** What is known of one solver's value on one instance. A failure is infinite at both ends. */
  public record Bounds(double least, double most) {
    /** The median over repetitions, which thus count as one. */
    public static Bounds ofRepetitions(List<Observation> repetitions) {
      return new Bounds(
          Quantiles.median(repetitions.stream().mapToDouble(Observation::value).toArray()),
          Quantiles.median(repetitions.stream().mapToDouble(Observation::atMost).toArray()));
    }

    boolean finished() {
      return least == most && Double.isFinite(most);
    }
  }

  /** Differences that only rounding tells apart get the same rank. */
  private static final double GRAIN = 1e-11;

  /** The lists hold the same independent instances in the same order, and at least one. */
  public static PairedComparison of(List<Bounds> first, List<Bounds> second) {
    return of(first, second, IntStream.range(0, first.size()).boxed().toList());
  }

  /**
   * The same for instances that are not all independent.
   *
   * @param dataSets for each instance; those that share one are a single pair in the test
   */
  public static PairedComparison of(List<Bounds> first, List<Bounds> second, List<?> dataSets) {
    Map<Object, List<Double>> differences = new HashMap<>();
    for (int i = 0; i < first.size(); i++) {
      double difference = difference(first.get(i), second.get(i));
      if (!Double.isNaN(difference)) {
        differences.computeIfAbsent(dataSets.get(i), unused -> new ArrayList<>()).add(difference);
      }
    }
    double[] decided =
        differences.values().stream().flatMap(List::stream).mapToDouble(d -> d).toArray();
    return new PairedComparison(
        (int) Arrays.stream(decided).filter(difference -> difference < 0).count(),
        (int) Arrays.stream(decided).filter(difference -> difference == 0).count(),
        (int) Arrays.stream(decided).filter(difference -> difference > 0).count(),
        first.size() - decided.length,
        SignedRanks.test(
            differences.values().stream().mapToDouble(PairedComparison::typical).toArray()),
        medianFactor(
            IntStream.range(0, first.size())
                .mapToDouble(i -> factor(first.get(i).least(), second.get(i).most(), 0)),
            0),
        medianFactor(
            IntStream.range(0, first.size())
                .mapToDouble(
                    i ->
                        factor(
                            first.get(i).most(), second.get(i).least(), Double.POSITIVE_INFINITY)),
            Double.POSITIVE_INFINITY));
  }

  /** The same from the second's side. */
  public PairedComparison reversed() {
    return new PairedComparison(
        losses,
        ties,
        wins,
        undecided,
        new SignedRanks(test.p(), -test.effect()),
        1 / mostFactor,
        1 / leastFactor);
  }

  public int pairs() {
    return wins + ties + losses + undecided;
  }

  /** To finish against one who did not outranks every difference between two who did. */
  private static double difference(Bounds first, Bounds second) {
    if (first.finished() && second.finished()) {
      return Tolerance.equal(first.most(), second.most())
          ? 0
          : Math.rint((StrictMath.log(first.most()) - StrictMath.log(second.most())) / GRAIN);
    }
    if (Double.isFinite(first.most()) && first.most() <= second.least()) {
      return Double.NEGATIVE_INFINITY;
    }
    return Double.isFinite(second.most()) && second.most() <= first.least()
        ? Double.POSITIVE_INFINITY
        : Double.NaN;
  }

  /** The median of the differences that are no ties. Opposite infinities cancel. */
  private static double typical(List<Double> differences) {
    double[] sorted =
        differences.stream().mapToDouble(d -> d).filter(d -> d != 0).sorted().toArray();
    double median =
        sorted.length == 0
            ? 0
            : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    return Double.isNaN(median) ? 0 : median;
  }

  /** Between two factors lies their geometric mean, so that swapping the solvers inverts it. */
  private static double medianFactor(DoubleStream factors, double ifUnknown) {
    double[] sorted = factors.sorted().toArray();
    double below = sorted[(sorted.length - 1) / 2];
    double above = sorted[sorted.length / 2];
    return below == above
        ? below
        : Double.isNaN(below * above) ? ifUnknown : Math.sqrt(below * above);
  }

  private static double factor(double first, double second, double ifUnknown) {
    if (Double.isInfinite(first) || Double.isInfinite(second)) {
      return first == second ? ifUnknown : first / second;
    }
    return Tolerance.equal(first, second) ? 1 : first / second;
  }
}
