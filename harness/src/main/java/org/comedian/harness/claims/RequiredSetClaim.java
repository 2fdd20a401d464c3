package org.comedian.harness.claims;

import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.comedian.core.scheme.PartitionSolver;

/**
 * Lemma 2, for Algorithm 1 as the schemes run it. The subject turns a valid D into the one used.
 */
final class RequiredSetClaim implements Claim<DoubleUnaryOperator> {

  @Override
  public Description description() {
    return new Description(
        "lemma-2",
        "On a good partition with cost(Opt) ≤ 2D, the required set of each member of Opt lies within Opt.",
        "required sets that reach outside Opt",
        0,
        "Algorithm 1 with D = 0, so that step 2 has no threshold");
  }

  @Override
  public DoubleUnaryOperator real() {
    return guess -> guess;
  }

  @Override
  public DoubleUnaryOperator broken() {
    return guess -> 0;
  }

  @Override
  public void check(DoubleUnaryOperator used, Scale scale, Evidence evidence) {
    GoodPartition.all(scale)
        .forEach(
            good -> {
              Sample sample = good.sample();
              PartitionSolver solver = new PartitionSolver(sample.problem(), good.epsilon());
              for (double guess : good.guesses()) {
                for (int facility : new TreeSet<>(good.optimum())) {
                  Optional<SortedSet<Integer>> required =
                      solver.requiredSet(good.partA(), facility, used.applyAsDouble(guess));
                  evidence.count(
                      required.filter(good.optimum()::containsAll).isPresent(),
                      sample,
                      () ->
                          good.describe(guess)
                              + ": R("
                              + sample.instance().facilityId(facility)
                              + ") is "
                              + required.map(sample::ids).orElse("larger than ℓ"));
                }
              }
            });
  }
}
