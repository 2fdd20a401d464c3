package org.comedian.core.scheme;

import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.testing.SolverContract;

class AdaptiveCoinTossTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CoinToss();
  }

  @Override
  protected Settings settings() {
    return Fixtures.settings(solver(), "epsilon=0.01 failure=1e-9 capacities=heuristic");
  }
}
