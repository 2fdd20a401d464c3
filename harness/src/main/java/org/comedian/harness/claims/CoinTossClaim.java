package org.comedian.harness.claims;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.comedian.core.Labels;
import org.comedian.core.Numbers;
import org.comedian.core.Seeds;
import org.comedian.core.Tolerance;
import org.comedian.core.scheme.Mode;
import org.comedian.core.scheme.PartitionSolver;
import org.comedian.core.scheme.RandomPartitions;
import org.comedian.core.scheme.Transcription;

/** The chance of a good partition, counted on the partitions that the scheme's own coin draws. */
final class CoinTossClaim implements Claim<UnaryOperator<RandomPartitions.Coin>> {
  /** Each side of the 99.9% interval. */
  private static final double TAIL = 0.0005;

  /** Large enough that good partitions are not too rare to count. */
  private static final double[] EPSILON_BY_CLOSE = {0.25, 1, 5};

  @Override
  public Description description() {
    return new Description(
        "coin-toss",
        "A random partition is good with probability p^ℓ(1−p)^s, for a support of s members, and that is at least p^ℓ(1−p)^r.",
        "distance of the observed count from its mean, as a share of the way to the edge of the 99.9% interval",
        1,
        "a coin biased by a quarter");
  }

  @Override
  public UnaryOperator<RandomPartitions.Coin> real() {
    return coin -> coin;
  }

  @Override
  public UnaryOperator<RandomPartitions.Coin> broken() {
    return coin -> new RandomPartitions.Coin(1.25 * coin.bias(), coin.logGood());
  }

  @Override
  public void check(UnaryOperator<RandomPartitions.Coin> tamper, Scale scale, Evidence evidence) {
    for (Mode mode : List.of(Mode.PAPER, Mode.TIGHT)) {
      for (int close = 1; close <= 3; close++) {
        double epsilon = EPSILON_BY_CLOSE[close - 1];
        for (Sample sample :
            List.of(
                Sample.generated("euclidean", "facilities=30 clients=120", close, 1),
                Samples.stars(close, epsilon))) {
          count(tamper, sample, mode, epsilon, scale.pick(300, 1500), evidence);
        }
      }
    }
  }

  private static void count(
      UnaryOperator<RandomPartitions.Coin> tamper,
      Sample sample,
      Mode mode,
      double epsilon,
      int expectedGood,
      Evidence evidence) {
    int close = sample.close();
    Set<Integer> optimum = sample.optima().get(0);
    Set<Integer> support = new Transcription(sample.problem(), epsilon).support(optimum);
    Formulas formulas = new Formulas(mode, sample.facilities(), close, epsilon);
    double rate = formulas.chanceOfGood(support.size());
    int trials = (int) Math.ceil(expectedGood / rate);
    RandomPartitions.Coin coin =
        RandomPartitions.Coin.of(
            mode, close, epsilon, mode.supportBound(sample.facilities(), close, epsilon));
    PartitionSolver.Walk walk =
        new PartitionSolver(sample.problem(), epsilon)
            .walk(
                RandomPartitions.ofTrials(
                    trials,
                    sample.facilities(),
                    tamper.apply(coin),
                    Seeds.derive(mode == Mode.PAPER ? 1 : 2, sample.name())));
    long good =
        LongStream.range(0, trials)
            .mapToObj(walk::partA)
            .filter(partA -> partA.containsAll(optimum) && Collections.disjoint(partA, support))
            .count();
    BinomialDistribution counts = new BinomialDistribution(null, trials, rate);
    double mean = counts.getNumericalMean();
    double edge = counts.inverseCumulativeProbability(good < mean ? TAIL : 1 - TAIL);
    String where = Labels.of(mode) + ", ε = " + Numbers.exact(epsilon);
    evidence.measure(
        Math.abs((good - mean) / (edge - mean)),
        sample,
        () -> where + ", " + good + " good partitions among " + trials);
    double promised = Math.exp(coin.logGood());
    evidence.require(
        Tolerance.equal(promised, formulas.chanceOfGood(formulas.support()))
            && Tolerance.atMost(promised, rate),
        sample,
        () -> where + ": the scheme counts on a rate of " + Numbers.rounded(promised, 6));
  }
}
