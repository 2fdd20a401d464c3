package org.comedian.harness.bench;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.LongStream;
import org.comedian.core.Problem;
import org.comedian.core.baseline.Greedy;
import org.comedian.core.cost.Objective;
import org.comedian.core.scheme.Mode;
import org.comedian.core.scheme.PartitionSolver;
import org.comedian.core.scheme.RandomPartitions;
import org.comedian.core.scheme.Transcription;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Algorithm 1 and Lemma 4 on one partition of the tight coin toss, at ℓ = 2 and ε = 0.5. The fast
 * one draws its partition too. The plain one is handed it, and needs a matrix of all distances,
 * which rules out the larger size.
 */
public class PartitionBenchmark extends Paced {
  static final String SMALL = "1000";
  static final String LARGE = "100000";

  private static final int CLOSE = 2;
  private static final double EPSILON = 0.5;

  /** The trials as the schemes walk them. */
  @State(Scope.Thread)
  public static class Fast {
    @Param({SMALL, LARGE})
    public int facilities;

    private final int[] closed = new int[CLOSE];
    private Trials trials;
    private long next;

    @Setup
    public void prepare() {
      trials = Trials.among(facilities);
    }
  }

  /** The first of the same trials, drawn beforehand. */
  @State(Scope.Thread)
  public static class Plain {
    private static final int DRAWN = 1024;

    @Param(SMALL)
    public int facilities;

    private Transcription transcription;
    private List<SortedSet<Integer>> parts;
    private double guess;
    private int next;

    @Setup
    public void prepare() {
      Trials trials = Trials.among(facilities);
      transcription = new Transcription(trials.problem(), EPSILON);
      parts = LongStream.range(0, DRAWN).mapToObj(trials.walk()::partA).toList();
      guess = trials.guess();
    }
  }

  private record Trials(Problem problem, PartitionSolver.Walk walk, double guess) {
    static Trials among(int facilities) {
      Problem problem = Workloads.problem("euclidean facilities=" + facilities, CLOSE);
      RandomPartitions.Coin coin =
          RandomPartitions.Coin.of(
              Mode.TIGHT, CLOSE, EPSILON, Mode.TIGHT.supportBound(facilities, CLOSE, EPSILON));
      RandomPartitions family =
          RandomPartitions.ofTrials(Long.MAX_VALUE, facilities, coin, Workloads.SEED);
      double greedy = Objective.cost(problem.instance(), new Greedy().solve(problem).closedArray());
      return new Trials(problem, new PartitionSolver(problem, EPSILON).walk(family), greedy / 2);
    }
  }

  @Benchmark
  public boolean fast(Fast fast) {
    return fast.trials.walk().solve(fast.next++, fast.trials.guess(), fast.closed);
  }

  @Benchmark
  public Optional<SortedSet<Integer>> plain(Plain plain) {
    plain.next = (plain.next + 1) % Plain.DRAWN;
    return plain.transcription.closure(plain.parts.get(plain.next), plain.guess);
  }
}
