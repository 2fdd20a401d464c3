package org.comedian.core.exact;

import java.util.Arrays;
import java.util.Comparator;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.core.Status;
import org.comedian.core.cost.Cells;
import org.jspecify.annotations.Nullable;

/** Depth-first search, bounded by the cheapest marginal costs, as Δ is supermodular. */
final class MarginalSearch {
  private final Problem problem;
  private final Deadline deadline;
  private final Cells cells;
  private final boolean[] isClosed;
  private int @Nullable [] best;
  private double bestDelta = Double.POSITIVE_INFINITY;
  private long nodes;
  private boolean late;

  MarginalSearch(Problem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    cells = new Cells(problem);
    isClosed = new boolean[problem.instance().facilities()];
  }

  private record Option(int facility, double marginal) {}

  Solution run() {
    if (Double.isFinite(cells.base())) {
      search(new int[0], 0, problem.closable());
    }
    Status status = late ? Status.TIMEOUT : best == null ? Status.INFEASIBLE : Status.OK;
    Solution.Builder answer = Solution.builder(status).work(nodes);
    if (best != null) {
      answer.closed(best);
    }
    if (late) {
      answer.lowerBound(cells.base());
    } else if (best != null) {
      answer.lowerBound(cells.base() + bestDelta).guarantee(1).confidence(1);
    }
    return answer.build();
  }

  private void search(int[] closed, double delta, int[] free) {
    nodes++;
    int left = problem.close() - closed.length;
    if (left == 0) {
      best = closed;
      bestDelta = delta;
      return;
    }
    int[] more = Arrays.copyOf(closed, closed.length + 1);
    Option[] options = new Option[free.length];
    for (int at = 0; at < free.length; at++) {
      more[closed.length] = free[at];
      isClosed[free[at]] = true;
      options[at] = new Option(free[at], cells.delta(more, isClosed) - delta);
      isClosed[free[at]] = false;
    }
    Arrays.sort(options, Comparator.comparingDouble(Option::marginal));
    for (int at = 0; at + left <= options.length; at++) {
      late = late || deadline.expired();
      double least = Arrays.stream(options, at, at + left).mapToDouble(Option::marginal).sum();
      if (late || delta + least >= bestDelta) {
        return;
      }
      int facility = options[at].facility();
      more[closed.length] = facility;
      isClosed[facility] = true;
      search(
          more.clone(),
          delta + options[at].marginal(),
          Arrays.stream(options, at + 1, options.length).mapToInt(Option::facility).toArray());
      isClosed[facility] = false;
    }
  }
}
