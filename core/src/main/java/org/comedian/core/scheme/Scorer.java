package org.comedian.core.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.cost.Cells;
import org.comedian.core.cost.Objective;

/** Finds the true cost of what Lemma 4 chose, capacities included. For one thread. */
final class Scorer {
  /** Many partitions give the same closure; this many facility indices are spent to notice. */
  private static final int MOST_REMEMBERED = 1 << 18;

  private final Instance instance;
  private final Cells cells;
  private final Deadline deadline;
  private final int[] closed;
  private final boolean[] isClosed;
  private final Map<List<Integer>, Double> flowCosts = new HashMap<>();

  Scorer(Problem problem, Cells cells, Deadline deadline) {
    this.cells = cells;
    this.deadline = deadline;
    instance = problem.instance();
    closed = new int[problem.close()];
    isClosed = new boolean[instance.facilities()];
  }

  /**
   * The cost above the uncapacitated base if that is below {@code toBeat}, and otherwise some value
   * that is not. Each stage takes the maximum with the bound before it, so that rounding cannot
   * make the outcome depend on {@code toBeat}, which differs between threads.
   */
  double delta(int[] chosen, double toBeat) {
    System.arraycopy(chosen, 0, closed, 0, closed.length);
    Arrays.sort(closed);
    double delta = 0;
    for (int facility : closed) {
      delta += cells.singleDelta(facility);
    }
    if (delta < toBeat) {
      mark(true);
      delta = Math.max(delta, cells.delta(closed, isClosed));
      mark(false);
    }
    if (delta < toBeat && instance.capacitated()) {
      delta = Math.max(delta, flowCost() - cells.base());
    }
    return delta;
  }

  private void mark(boolean value) {
    for (int facility : closed) {
      isClosed[facility] = value;
    }
  }

  private double flowCost() {
    if ((long) flowCosts.size() * closed.length > MOST_REMEMBERED) {
      flowCosts.clear();
    }
    return flowCosts.computeIfAbsent(
        IntStream.of(closed).boxed().toList(),
        unused -> {
          OutOfTime.check(deadline);
          return Objective.cost(instance, closed);
        });
  }
}
