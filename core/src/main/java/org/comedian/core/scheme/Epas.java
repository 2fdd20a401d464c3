package org.comedian.core.scheme;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** Theorem 3.2: the deterministic approximation scheme. */
public final class Epas implements Solver {
  /** Which hash functions colour the facilities. */
  public enum Colouring {
    AUTO,
    POLYNOMIAL
  }

  public static final Parameter<Colouring> COLOURING =
      Parameter.choice(
              "colouring", "auto takes the identity where that family is smaller", Colouring.class)
          .withDefault(Colouring.AUTO);

  @Override
  public String name() {
    return "epas";
  }

  @Override
  public String summary() {
    return "Theorem 3.2: the deterministic approximation scheme";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        SchemeParameters.EPSILON, SchemeParameters.MODE, COLOURING, SchemeParameters.CAPACITIES);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
  }
}
