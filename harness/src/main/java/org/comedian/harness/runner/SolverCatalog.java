package org.comedian.harness.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comedian.core.BadInputException;
import org.comedian.core.Solver;
import org.comedian.core.Solvers;
import org.comedian.harness.mip.Mip;

/** The solvers that a name can mean. */
public final class SolverCatalog {
  private final List<Solver> solvers;

  private SolverCatalog(List<Solver> solvers) {
    this.solvers = List.copyOf(solvers);
  }

  /** The built-in solvers, and those of the plugin jars. */
  public static SolverCatalog with(List<Path> plugins) {
    List<Solver> solvers = new ArrayList<>(Solvers.all());
    solvers.add(new Mip());
    return new SolverCatalog(solvers);
  }

  public List<Solver> all() {
    return solvers;
  }

  public Solver named(String name) {
    return solvers.stream()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "solver", name, solvers.stream().map(Solver::name).toList()));
  }
}
