package org.comedian.harness.runner;

import java.time.Duration;
import org.comedian.core.BadInputException;
import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.harness.results.SolverFacts;
import org.jspecify.annotations.Nullable;

/** A solver with all that it is given for one run; a null {@code timeLimit} is no limit. */
public record Entrant(
    Solver solver, Settings settings, long seed, int threads, @Nullable Duration timeLimit) {
  public Entrant {
    if (threads < 1) {
      throw new BadInputException("threads must be 1 or more, not " + threads);
    }
  }

  public SolverFacts facts() {
    return SolverFacts.of(solver, settings, seed, threads, timeLimit);
  }

  Entrant within(Duration limit) {
    return new Entrant(solver, settings, seed, threads, limit);
  }
}
