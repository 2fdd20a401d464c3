package org.comedian.core.scheme;

import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.testing.SolverContract;

class TightCoinTossTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new CoinToss();
  }

  @Override
  protected Settings settings() {
    return Fixtures.settings(solver(), "mode=tight epsilon=0.1 failure=1e-9");
  }

  @Override
  protected boolean refusesCapacities() {
    return true;
  }
}
