package org.comedian.core.scheme;

import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.testing.SolverContract;

class TightEpasTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new Epas();
  }

  @Override
  protected Settings settings() {
    return Fixtures.settings(
        solver(), "mode=tight epsilon=12 colouring=polynomial capacities=heuristic");
  }
}
