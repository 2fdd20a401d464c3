package org.comedian.harness.bench;

import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.harness.bench.Workloads.Contender;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Proving the optimum under capacities. A run takes seconds, so an iteration may be one run. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class CapacitatedBenchmark extends Paced {
  @Param({Workloads.EXACT, Workloads.SCIP, Workloads.HIGHS})
  public String solver;

  private Contender contender;
  private Problem problem;

  @Setup
  public void prepare() {
    contender = Workloads.contender(solver);
    problem = Workloads.problem(Workloads.CAPACITATED, Workloads.CLOSE);
    problem.neighbours();
  }

  @Benchmark
  public Solution prove() {
    return contender.prove(problem.afresh());
  }
}
