package org.comedian.core.baseline;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** every ℓ-subset, with no pruning. */
public final class Enumeration implements Solver {

  @Override
  public String name() {
    return "enumeration";
  }

  @Override
  public String summary() {
    return "every ℓ-subset, with no pruning";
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
