package org.comedian.harness.runner;

import java.time.Duration;
import java.util.Objects;
import org.comedian.core.BadInputException;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Solution;
import org.comedian.core.Status;
import org.jspecify.annotations.Nullable;

/** One timed call of a solver, not yet checked. */
record Attempt(Solution solution, double seconds, @Nullable Double cpuSeconds) {
  static final Solution KILLED =
      Solution.builder(Status.TIMEOUT).message("killed for ignoring the time limit").build();

  /** Times a solver on a problem whose set-up is done. Whatever it throws becomes a status. */
  static Attempt of(Entrant entrant, Problem problem, @Nullable CpuClock clock) {
    Problem fresh = problem.afresh();
    Duration limit = entrant.timeLimit();
    long cpuBefore = clock == null ? 0 : clock.nanos();
    long before = System.nanoTime();
    Deadline deadline = limit == null ? Deadline.never() : Deadline.after(limit);
    Solution solution;
    try {
      solution =
          entrant
              .solver()
              .solve(
                  fresh,
                  entrant.settings(),
                  new RunContext(entrant.seed(), entrant.threads(), deadline));
      Objects.requireNonNull(solution, "the solver returned null");
    } catch (Throwable fault) {
      solution = failure(fault);
    }
    double seconds = (System.nanoTime() - before) / 1e9;
    return new Attempt(solution, seconds, clock == null ? null : (clock.nanos() - cpuBefore) / 1e9);
  }

  static Solution failure(Throwable fault) {
    // A solver's threads pass their faults on wrapped.
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < 10; depth++, cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return Solution.builder(Status.MEMORY).message("out of memory").build();
      }
    }
    StackTraceElement[] trace = fault.getStackTrace();
    String message =
        fault instanceof BadInputException
            ? String.valueOf(fault.getMessage())
            : fault + (trace.length == 0 ? "" : " at " + trace[0]);
    return Solution.builder(Status.ERROR).message(message).build();
  }
}
