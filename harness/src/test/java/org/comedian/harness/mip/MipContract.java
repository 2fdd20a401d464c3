package org.comedian.harness.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.cost.Objective;
import org.comedian.core.distance.TableDistances;
import org.comedian.core.testing.Problems;
import org.comedian.core.testing.SolverContract;
import org.comedian.generators.Families;
import org.comedian.generators.Family;
import org.junit.jupiter.api.Test;

/** What holds with either backend. */
abstract class MipContract extends SolverContract {
  abstract Mip.Backend backend();

  @Override
  protected Solver solver() {
    return new Mip();
  }

  @Override
  protected Settings settings() {
    return super.settings().with(Mip.BACKEND, backend());
  }

  @Override
  protected boolean exact() {
    return true;
  }

  /** The backends' tolerances are absolute, and they take 1e20 for infinity. */
  @Property(seed = "4", tries = 30)
  void theUnitOfWeightDoesNotMatter(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Solution plain = solve(problem, 1, Deadline.never());
    for (double factor : new double[] {0x1p-60, 0x1p70}) {
      Solution scaled = solve(scaled(problem, factor), 1, Deadline.never());
      assertThat(scaled.status()).isEqualTo(plain.status());
      if (plain.status() == Status.OK) {
        assertThat(cost(problem, scaled)).isCloseTo(cost(problem, plain), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void aHugeDistanceThatTrapsGreedyHidesNoSmallOnes() {
    // Greedy takes facility 0, after which every second closure costs 1e15.
    double far = 1e15;
    Instance instance =
        Instance.of(
            TableDistances.ofRows(
                new double[] {0, 1, far, far},
                new double[] {2, 0, far, far},
                new double[] {4, far, 0, far},
                new double[] {3, far, far, 0}));
    Problem problem = Problem.closing(instance, 2);
    Solution solution = solve(problem, 1, Deadline.never());
    assertThat(solution.closed()).containsExactly(1, 3);
    assertThat(solution.lowerBound()).isEqualTo(5);
  }

  @Test
  void capacityThatLacksLessThanTheBackendsToleranceIsStillLacking() {
    Instance instance =
        Instance.of(
                TableDistances.ofRows(
                    new double[] {0, 1, 5}, new double[] {1, 0, 5}, new double[] {1, 1, 0}))
            .withCapacities(3 - 2e-8, 3 - 2e-8, 3);
    assertThat(solve(Problem.closing(instance, 2), 1, Deadline.never()).closed())
        .containsExactly(0, 1);
  }

  @Test
  void aRunCutShortInTheBackendClaimsNoMoreThanItKnows() {
    Family family = Families.named("independent-set");
    Map<String, String> given = Map.of("vertices", "400", "planted", "100", "degree", "30");
    Instance instance =
        family.generate(Settings.parse(family.parameters(), given), null, 1).instance();
    Problem problem = Problem.closing(instance, 100);
    Solution solution = solve(problem, 1, Deadline.after(Duration.ofMillis(300)));
    assertThat(solution.status()).isIn(Status.TIMEOUT, Status.OK);
    assertThat(solution.lowerBound())
        .isLessThanOrEqualTo(instance.clients() * (1 + solver().tolerance()));
    assertThat(solution.guarantee() == null).isEqualTo(solution.status() == Status.TIMEOUT);
  }

  private static double cost(Problem problem, Solution solution) {
    return Objective.cost(problem.instance(), solution.closedArray());
  }

  private static Problem scaled(Problem problem, double factor) {
    Instance instance = problem.instance();
    Instance heavier =
        instance.withWeights(
            IntStream.range(0, instance.clients())
                .mapToDouble(c -> factor * instance.weight(c))
                .toArray());
    if (instance.capacitated()) {
      heavier =
          heavier.withCapacities(
              IntStream.range(0, instance.facilities())
                  .mapToDouble(f -> factor * instance.capacity(f))
                  .toArray());
    }
    return Problem.closing(heavier, problem.close())
        .keeping(IntStream.range(0, instance.facilities()).filter(problem::isKept).toArray());
  }
}
