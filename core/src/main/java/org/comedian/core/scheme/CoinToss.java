package org.comedian.core.scheme;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;

/** the approximation scheme with random partitions. */
public final class CoinToss implements Solver {
  public static final Parameter<Double> FAILURE =
      Parameter.number(
              "failure",
              "the chance of missing the guarantee",
              "a number between 0 and 1",
              p -> p > 0 && p < 1)
          .withDefault(0.01);
  public static final Parameter<Long> TRIALS =
      Parameter.count("trials", "a number of trials, in place of the one that failure gives");

  @Override
  public String name() {
    return "coin-toss";
  }

  @Override
  public String summary() {
    return "the approximation scheme with random partitions";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        SchemeParameters.EPSILON,
        SchemeParameters.MODE,
        FAILURE,
        TRIALS,
        SchemeParameters.CAPACITIES);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    return Solution.builder(Status.UNSUPPORTED).message("not built yet").build();
  }
}
