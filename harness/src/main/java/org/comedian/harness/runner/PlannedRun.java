package org.comedian.harness.runner;

import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import org.comedian.harness.results.SolverFacts;

/** One solver with its settings, seed and limits, on the problem of a {@link Batch}. */
public record PlannedRun(String id, SolverSpec solver, SolverFacts facts) implements Serializable {
  /** In seconds. */
  public double timeLimit() {
    return Objects.requireNonNull(facts.timeLimit());
  }

  /** In bytes; 0 for none. */
  long memoryLimit() {
    return Objects.requireNonNullElse(facts.memoryLimit(), 0L);
  }

  Duration limit() {
    return Duration.ofNanos(Math.round(timeLimit() * 1e9));
  }

  /** When a solver that ignores its limit is killed. */
  Duration limitWithGrace() {
    return limit().plusSeconds(2).plusMillis((long) Math.min(28_000, 50 * timeLimit()));
  }
}
