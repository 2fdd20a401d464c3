package org.comedian.harness.bench;

import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.harness.bench.Workloads.Contender;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Every solver on one problem that all can finish: 1,000 points as their own clients, and ℓ = 2.
 */
public class SolversBenchmark extends Paced {
  @Param({
    "epas mode=adaptive",
    "epas mode=tight colouring=polynomial",
    "coin-toss mode=adaptive",
    "coin-toss mode=tight",
    "enumeration",
    "local-search",
    "greedy",
    Workloads.EXACT,
    Workloads.SCIP,
    Workloads.HIGHS
  })
  public String solver;

  private Contender contender;
  private Problem problem;

  @Setup
  public void prepare() {
    contender = Workloads.contender(solver);
    problem = Workloads.problem("euclidean facilities=1000", 2);
    problem.neighbours();
  }

  @Benchmark
  public Solution solve() {
    return contender.solve(problem.afresh(), 1);
  }
}
