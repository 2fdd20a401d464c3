package org.comedian.harness.bench;

import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.flow.Flow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The cost under capacities after one swap: solved afresh, and repaired from the last closure. */
public class FlowBenchmark extends Paced {
  private final int[] closed = new int[Workloads.CLOSE];
  private Problem problem;
  private Flow flow;
  private long swaps;

  @Setup
  public void prepare() {
    problem = Workloads.problem(Workloads.CAPACITATED, Workloads.CLOSE);
    for (int slot = 0; slot < closed.length; slot++) {
      swap();
    }
    flow = new Flow(problem, Deadline.never());
    flow.moveTo(closed);
  }

  @Benchmark
  public double afresh() {
    return new Flow(problem, Deadline.never()).moveTo(swap());
  }

  @Benchmark
  public double repaired() {
    return flow.moveTo(swap());
  }

  /** Closes the next facility in place of the one that has been closed longest. */
  private int[] swap() {
    closed[(int) (swaps % closed.length)] = (int) (swaps % problem.instance().facilities());
    swaps++;
    return closed;
  }
}
