package org.comedian.harness.bench;

import java.util.concurrent.TimeUnit;
import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.harness.bench.Workloads.Contender;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Closing 10 of 100,000 facilities and of a tenth as many, in a 1 GB heap. The clients are the
 * facilities themselves, or ten times as many with no cell empty.
 */
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class ScaleBenchmark extends Paced {
  static final String GREEDY = "greedy";
  static final String LOCAL_SEARCH = "local-search";
  static final String EPAS = "epas mode=adaptive epsilon=0.1";
  static final String OWN = "own";
  static final String TENFOLD = "tenfold";
  static final String SMALL = "10000";
  static final String LARGE = "100000";

  @Param({GREEDY, LOCAL_SEARCH, Workloads.EXACT, EPAS})
  public String solver;

  @Param({OWN, TENFOLD})
  public String clients;

  @Param({SMALL, LARGE})
  public int facilities;

  private Contender contender;
  private Problem problem;
  private int callsToCompile = 500;

  @Setup
  public void generate() {
    contender = Workloads.contender(solver);
    String others = clients.equals(OWN) ? "" : " fill_cells=true clients=" + 10 * facilities;
    problem = Workloads.problem("euclidean facilities=" + facilities + others, Workloads.CLOSE);
  }

  @Setup(Level.Iteration)
  public void prepare(BenchmarkParams running) {
    if (running.getBenchmark().endsWith("afterSetUp")) {
      problem.neighbours();
    }
    // Beside the set-up a solver is called too seldom to be compiled, which would slow the smaller
    // size more, and flatter the ratio.
    boolean warmsUp = running.getWarmup().getCount() > 0 && facilities == Integer.parseInt(SMALL);
    for (; warmsUp && callsToCompile > 0; callsToCompile--) {
      afterSetUp();
    }
    // A large run is one iteration, and is not to pay for the lists that the last one left.
    System.gc();
  }

  @Benchmark
  public Solution withSetUp() {
    return contender.solve(
        Problem.closing(Workloads.unindexed(problem.instance()), Workloads.CLOSE), 1);
  }

  @Benchmark
  public Solution afterSetUp() {
    return contender.solve(problem.afresh(), 1);
  }
}
