package org.comedian.harness.results;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.comedian.core.Solution;
import org.comedian.core.Status;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, after the harness has checked it. Null means unknown.
 *
 * @param closed the ids of a feasible closure; a run cut short has its best so far, if any
 * @param cost that closure's cost, from the objective
 */
public record Outcome(
    Status status,
    String message,
    @Nullable List<String> closed,
    @Nullable Double cost,
    @Nullable Double baseCost,
    Quality quality,
    Times times,
    Effort effort)
    implements Serializable {

  /** What is proven about the answer. */
  public record Quality(
      @Nullable Double optimum,
      @Nullable Double lowerBound,
      @Nullable Double ratio,
      @Nullable Double deltaRatio,
      @Nullable Double guarantee,
      @Nullable Double confidence)
      implements Serializable {}

  /** {@code seconds} and {@code cpuSeconds} leave out the set-up. */
  public record Times(double seconds, @Nullable Double cpuSeconds, @Nullable Double setupSeconds)
      implements Serializable {}

  /** What the solver counted; see {@link Solution}. */
  public record Effort(
      @Nullable Long work,
      @Nullable BigInteger workPlanned,
      @Nullable Long workToBest,
      @Nullable Integer candidates,
      @Nullable String colouring,
      @Nullable String stoppedBy)
      implements Serializable {
    public static Effort of(Solution solution) {
      return new Effort(
          solution.work(),
          solution.workPlanned(),
          solution.workToBest(),
          solution.candidates(),
          solution.colouring(),
          solution.stoppedBy());
    }
  }
}
