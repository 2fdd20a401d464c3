package org.comedian.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.distance.PointDistances;

/** What every solver promises, checked against {@link BruteForce}. A solver's test extends this. */
@PropertyDefaults(tries = 300, afterFailure = AfterFailureMode.PREVIOUS_SEED)
public abstract class SolverContract {
  protected abstract Solver solver();

  protected Settings settings() {
    return Settings.defaults(solver().parameters());
  }

  /**
   * Whether a finished run must be optimal and say so, and must recognise every infeasible problem.
   */
  protected boolean exact() {
    return false;
  }

  /** Whether a capacitated problem must be answered as unsupported. */
  protected boolean refusesCapacities() {
    return false;
  }

  /** Override this to leave out problems that the solver cannot finish quickly. */
  protected Arbitrary<Problems.Sample> samples() {
    return Problems.any();
  }

  @Provide
  public final Arbitrary<Problems.Sample> problems() {
    return samples();
  }

  @Property(seed = "1")
  public void claimsOnlyWhatIsTrue(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Solution solution = solve(problem, 1, Deadline.never());
    if (sample.capacitated() && refusesCapacities()) {
      assertThat(solution.status()).isEqualTo(Status.UNSUPPORTED);
      assertThat(solution.message()).isNotBlank();
      return;
    }
    assertThat(solution.status()).isIn(Status.OK, Status.INFEASIBLE, Status.NO_SOLUTION);
    assertTrueClaims(problem, solution);
    if (exact() && solution.status() != Status.INFEASIBLE) {
      assertThat(solution.guarantee()).isEqualTo(1.0);
    }
    if (!sample.capacitated() && problem.instance().distances() instanceof PointDistances) {
      assertThat(solution.status()).as("every closure is feasible").isEqualTo(Status.OK);
    }
  }

  @Property(seed = "2", tries = 60)
  public void answersTheSameAgainAndOnMoreThreads(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Solution first = solve(problem, 1, Deadline.never());
    assertThat(solve(problem, 1, Deadline.never())).isEqualTo(first);
    assertThat(solve(sample.problem(), 3, Deadline.never())).isEqualTo(first);
  }

  @Property(seed = "3", tries = 60)
  public void staysTruthfulWithNoTime(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Solution solution = solve(problem, 1, Deadline.after(Duration.ZERO));
    assertThat(solution.status()).isNotIn(Status.ERROR, Status.INVALID, Status.MEMORY);
    assertTrueClaims(problem, solution);
  }

  protected final Solution solve(Problem problem, int threads, Deadline deadline) {
    return solver().solve(problem, settings(), new RunContext(7, threads, deadline));
  }

  /** Checks a solution's status, closure, bound, guarantee and counts against the true optimum. */
  protected final void assertTrueClaims(Problem problem, Solution solution) {
    double optimum = BruteForce.optimum(problem);
    if (solution.status() == Status.INFEASIBLE) {
      assertThat(optimum).as("the optimum of a problem called infeasible").isInfinite();
      assertThat(solution.message()).isNotBlank();
    }
    if (solution.lowerBound() != null) {
      assertThat(solution.lowerBound()).as("the lower bound").isLessThanOrEqualTo(widened(optimum));
    }
    if (solution.status() == Status.OK) {
      assertThat(solution.closed()).isNotNull();
    } else {
      assertThat(solution.guarantee()).as("the guarantee of an unfinished run").isNull();
    }
    if (solution.work() != null && solution.workToBest() != null) {
      assertThat(solution.workToBest()).isBetween(0L, solution.work());
    }
    if (solution.closed() != null) {
      assertThat(solution.closed())
          .hasSize(problem.close())
          .doesNotHaveDuplicates()
          .isSorted()
          .noneMatch(problem::isKept);
      double cost = new BruteForce(problem.instance()).cost(solution.closedArray());
      assertThat(cost).as("the cost of the answer").isFinite();
      if (solution.guarantee() != null) {
        assertThat(cost)
            .as("the cost under the guarantee")
            .isLessThanOrEqualTo(widened(solution.guarantee() * optimum));
      }
    }
  }

  private double widened(double cost) {
    return cost * (1 + solver().tolerance()) + 1e-12;
  }
}
