package org.comedian.harness.bench;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.comedian.core.cost.Cells;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Δ(S) for ten facilities of ten clients each, which should not depend on how many others there
 * are.
 */
public class DeltaBenchmark extends Paced {
  /** Enough that the processor cannot learn the branches of one. */
  private static final int CLOSURES = 256;

  @Param({"1000", "10000"})
  public int facilities;

  private Cells cells;
  private int[][] closures;
  private boolean[] isClosed;
  private int next;

  @Setup
  public void draw() {
    cells =
        new Cells(
            Workloads.problem(
                "euclidean facilities=" + facilities + " clients=" + 10 * facilities,
                Workloads.CLOSE));
    RandomDataGenerator random = new RandomDataGenerator(new MersenneTwister(Workloads.SEED));
    closures = new int[CLOSURES][];
    Arrays.setAll(closures, unused -> random.nextPermutation(facilities, Workloads.CLOSE));
    isClosed = new boolean[facilities];
  }

  @Benchmark
  public double closure() {
    next = (next + 1) % CLOSURES;
    int[] closed = closures[next];
    mark(closed, true);
    double delta = cells.delta(closed, isClosed);
    mark(closed, false);
    return delta;
  }

  private void mark(int[] closed, boolean value) {
    for (int facility : closed) {
      isClosed[facility] = value;
    }
  }
}
