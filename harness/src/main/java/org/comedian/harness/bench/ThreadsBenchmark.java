package org.comedian.harness.bench;

import java.util.concurrent.TimeUnit;
import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.harness.bench.Workloads.Contender;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The solvers that use threads, each with a fixed amount of work that dwarfs starting them. */
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class ThreadsBenchmark extends Paced {
  static final String EPAS = "epas mode=tight colouring=polynomial epsilon=0.4";
  static final String COIN_TOSS = "coin-toss mode=tight epsilon=0.1";
  static final String ENUMERATION = "enumeration";

  @Param({EPAS, COIN_TOSS, ENUMERATION})
  public String solver;

  @Param({"1", "2"})
  public int threads;

  private Contender contender;
  private Problem problem;

  @Setup
  public void prepare() {
    contender = Workloads.contender(solver);
    problem = Workloads.problem("euclidean facilities=10000", 2);
    problem.neighbours();
  }

  @Benchmark
  public Solution solve() {
    return contender.solve(problem.afresh(), threads);
  }
}
