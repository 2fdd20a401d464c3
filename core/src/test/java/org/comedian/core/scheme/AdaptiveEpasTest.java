package org.comedian.core.scheme;

import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.testing.SolverContract;

class AdaptiveEpasTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new Epas();
  }

  @Override
  protected Settings settings() {
    return Fixtures.settings(solver(), "epsilon=0.05");
  }

  @Override
  protected boolean refusesCapacities() {
    return true;
  }
}
