package org.comedian.harness.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test. Zero differences are set aside, and equal sizes share their ranks.
 *
 * @param p two-sided; 1 if every pair ties
 * @param effect the rank-biserial correlation, from −1 (all negative) to 1 (all positive)
 */
public record SignedRanks(double p, double effect) {
  private static final int MOST_FOR_EXACT = 50;

  /** Differences may be infinite. */
  public static SignedRanks test(double... differences) {
    double[] signed = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (signed.length == 0) {
      return new SignedRanks(1, 0);
    }
    double[] ranks = new NaturalRanking().apply(Arrays.stream(signed).map(Math::abs).toArray());
    Arrays.setAll(signed, i -> Math.copySign(ranks[i], signed[i]));
    double total = Arrays.stream(ranks).sum();
    double balance = Arrays.stream(signed).sum();
    double p =
        ranks.length <= MOST_FOR_EXACT
            ? exact(ranks, (total - Math.abs(balance)) / 2)
            : WilcoxonSignedRankTest.withDefaults()
                .with(PValueMethod.ASYMPTOTIC)
                .test(signed)
                .getPValue();
    return new SignedRanks(Math.min(1, p), balance / total);
  }

  /** Holm's adjustment of p-values that are tested together, in the order given. */
  public static double[] holm(double... p) {
    int[] rising =
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] adjusted = new double[p.length];
    double highest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      highest = Math.max(highest, Math.min(1, (p.length - rank) * p[rising[rank]]));
      adjusted[rising[rank]] = highest;
    }
    return adjusted;
  }

  /** Counts over all choices of signs, since the libraries' exact tests hold only without ties. */
  private static double exact(double[] ranks, double smallerSum) {
    // Shared ranks can end in a half, so sums are doubled.
    double[] ways = new double[(int) Math.round(2 * smallerSum) + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int step = (int) Math.round(2 * rank);
      for (int sum = ways.length - 1; sum >= step; sum--) {
        ways[sum] += ways[sum - step];
      }
    }
    return Math.scalb(Arrays.stream(ways).sum(), 1 - ranks.length);
  }
}
