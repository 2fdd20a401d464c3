package org.comedian.core.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.core.testing.BruteForce;
import org.comedian.core.testing.Problems;
import org.comedian.core.testing.SolverContract;

class EnumerationTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new Enumeration();
  }

  @Override
  protected boolean exact() {
    return true;
  }

  @Provide
  Arbitrary<Problems.Sample> larger() {
    return Arbitraries.oneOf(List.of(Problems.samples(14, false), Problems.capacitated()));
  }

  @Property(seed = "4", tries = 500)
  void visitsEverySubsetAndReturnsTheFirstOptimum(@ForAll("larger") Problems.Sample sample) {
    Problem problem = sample.problem();
    Solution solution = solve(problem, 2, Deadline.never());
    double optimum = BruteForce.optimum(problem);
    if (Double.isInfinite(optimum)) {
      assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    List<int[]> closures = BruteForce.closures(problem);
    BruteForce force = new BruteForce(problem.instance());
    assertThat(solution.closedArray())
        .isEqualTo(
            closures.stream()
                .filter(c -> force.cost(c) <= optimum + 1e-10)
                .findFirst()
                .orElseThrow());
    assertThat(solution.work()).isEqualTo(closures.size());
    assertThat(solution.workPlanned()).isEqualTo(closures.size());
    assertThat(solver().plannedWork(problem, settings())).contains(solution.workPlanned());
    assertThat(solution).isEqualTo(solve(problem, 1, Deadline.never()));
  }

  @Example
  void plansMoreWorkThanALongHolds() {
    Points points = Points.of(1, IntStream.range(0, 100).asDoubleStream().toArray());
    Problem problem =
        Problem.closing(Instance.of(PointDistances.among(Geometry.EUCLIDEAN, points)), 50);
    Solution solution = solve(problem, 2, Deadline.after(Duration.ofMillis(20)));
    assertThat(solution.status()).isEqualTo(Status.TIMEOUT);
    assertThat(solution.workPlanned()).isEqualTo(new BigInteger("100891344545564193334812497256"));
  }

  @Example
  void branchesDealtSeveralAtATimeCoverEverySubsetOnce() {
    Points points = Points.of(2, new Random(1).doubles(2 * 1100).toArray());
    Problem problem =
        Problem.closing(Instance.of(PointDistances.among(Geometry.EUCLIDEAN, points)), 2);
    Solution shared = solver().solve(problem, settings(), new RunContext(1, 3, Deadline.never()));
    assertThat(shared).isEqualTo(solver().solve(problem));
    assertThat(shared.work()).isEqualTo(1100 * 1099 / 2);
  }
}
