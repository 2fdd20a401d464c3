package org.comedian.core.exact;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** exact, or certified within 1+ε. */
public final class BranchAndBound implements Solver {
  public static final Parameter<Double> EPSILON =
      Parameter.number(
              "epsilon",
              "stop once the answer is proven within 1+ε",
              "a number from 0 up",
              e -> e >= 0)
          .withDefault(0.0);

  @Override
  public String name() {
    return "branch-and-bound";
  }

  @Override
  public String summary() {
    return "exact, or certified within 1+ε";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EPSILON);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    if (problem.instance().capacitated()) {
      return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
    }
    return new UncapacitatedSearch(problem, settings.get(EPSILON), context.deadline()).run();
  }
}
