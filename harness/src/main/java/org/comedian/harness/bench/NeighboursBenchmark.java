package org.comedian.harness.bench;

import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.NeighbourLists;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A run's set-up, from a k-d tree and from a truncated Dijkstra. */
public class NeighboursBenchmark extends Paced {
  @Param({"euclidean facilities=10000", "graph vertices=10000"})
  public String instance;

  private Instance generated;

  @Setup
  public void generate() {
    generated = Workloads.problem(instance, Workloads.CLOSE).instance();
  }

  @Benchmark
  public NeighbourLists lists() {
    return Problem.closing(Workloads.unindexed(generated), Workloads.CLOSE).neighbours();
  }
}
