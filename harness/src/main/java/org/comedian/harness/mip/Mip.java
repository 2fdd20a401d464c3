package org.comedian.harness.mip;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** an integer program on OR-Tools, at gap 0. */
public final class Mip implements Solver {
  /** The MIP solver that OR-Tools calls. */
  public enum Backend {
    SCIP,
    HIGHS
  }

  public static final Parameter<Backend> BACKEND =
      Parameter.choice("backend", "the MIP solver", Backend.class).withDefault(Backend.SCIP);

  @Override
  public String name() {
    return "mip";
  }

  @Override
  public String summary() {
    return "an integer program on OR-Tools, at gap 0";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BACKEND);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
  }
}
