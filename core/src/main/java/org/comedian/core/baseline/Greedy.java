package org.comedian.core.baseline;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** close the cheapest facility, ℓ times. */
public final class Greedy implements Solver {

  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String summary() {
    return "close the cheapest facility, ℓ times";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of();
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
  }
}
