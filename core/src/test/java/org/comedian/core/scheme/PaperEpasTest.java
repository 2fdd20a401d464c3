package org.comedian.core.scheme;

import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.testing.SolverContract;

class PaperEpasTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new Epas();
  }

  @Override
  protected Settings settings() {
    return Fixtures.settings(solver(), "mode=paper epsilon=0.1 capacities=heuristic");
  }
}
