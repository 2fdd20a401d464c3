package org.comedian.harness.claims;

import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.comedian.core.Problem;
import org.comedian.core.scheme.PartitionSolver;
import org.comedian.core.scheme.Transcription;

/**
 * Lemma 4 as the schemes run it, on one partition at a time: the best of many would hide a fault.
 */
final class GoodPartitionClaim implements Claim<GoodPartitionClaim.Choice> {
  /** The facilities that Lemma 4 closes. */
  interface Choice {
    Optional<SortedSet<Integer>> of(GoodPartition good, double guess);
  }

  @Override
  public Description description() {
    return new Description(
        "lemma-4",
        "On a good partition with D ≤ cost(Opt) ≤ 2D, closing the ℓ members of A of least marginal cost is within 1+ε of the optimum.",
        Excess.MEASURE,
        1,
        "R(f) = {f} in place of Algorithm 1");
  }

  @Override
  public GoodPartitionClaim.Choice real() {
    return (good, guess) ->
        new PartitionSolver(good.sample().problem(), good.epsilon()).closure(good.partA(), guess);
  }

  @Override
  public GoodPartitionClaim.Choice broken() {
    return (good, guess) -> withoutRequiredSets(good.sample().problem(), good.partA());
  }

  @Override
  public void check(Choice choice, Scale scale, Evidence evidence) {
    GoodPartition.all(scale)
        .forEach(
            good -> {
              for (double guess : good.guesses()) {
                double cost =
                    choice
                        .of(good, guess)
                        .map(good.sample()::cost)
                        .orElse(Double.POSITIVE_INFINITY);
                evidence.measure(
                    Excess.share(cost, good.optimalCost(), good.epsilon()),
                    good.sample(),
                    () -> good.describe(guess));
              }
            });
  }

  /** Lemma 4 with R(f) = {f}. */
  static Optional<SortedSet<Integer>> withoutRequiredSets(Problem problem, Set<Integer> partA) {
    Transcription plain = new Transcription(problem, 1);
    return plain.cheapest(
        partA.stream().collect(Collectors.toMap(f -> f, f -> plain.marginalCost(f, Set.of(f)))));
  }
}
