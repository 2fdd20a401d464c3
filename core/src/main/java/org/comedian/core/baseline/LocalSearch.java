package org.comedian.core.baseline;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** single swaps to a local optimum. */
public final class LocalSearch implements Solver {
  /** Where the first descent begins. */
  public enum Start {
    GREEDY,
    RANDOM
  }

  public static final Parameter<Start> START =
      Parameter.choice("start", "the first solution", Start.class).withDefault(Start.GREEDY);
  public static final Parameter<Integer> RESTARTS =
      Parameter.integer("restarts", "further descents from random solutions", 0, Integer.MAX_VALUE)
          .withDefault(0);

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public String summary() {
    return "single swaps to a local optimum";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(START, RESTARTS);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
  }
}
