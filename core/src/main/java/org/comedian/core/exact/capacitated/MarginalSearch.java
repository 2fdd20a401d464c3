package org.comedian.core.exact.capacitated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.flow.Flow;
import org.comedian.core.flow.OutOfTime;

/**
 * Depth-first search bounded by the cheapest exact closing costs, which only rise as more is
 * closed. It takes over where a facility serves just a few clients: there the relaxation closes a
 * little of every facility, and never feels the capacities.
 */
final class MarginalSearch {
  /** The deepest recursion allowed. */
  static final int MOST_TO_CLOSE = 500;

  private static final Comparator<Option> CHEAPEST_FIRST = Comparator.comparingDouble(Option::rise);

  private final Deadline deadline;
  private final Flow flow;
  private final Incumbent incumbent;
  private final int[] closed;
  private final int rootDepth;
  private final Option[] rootOptions;
  private double bound;

  /** A free facility and a lower bound on its closing cost, found with {@code depth} closed. */
  private record Option(int facility, double rise, int depth) {}

  MarginalSearch(Problem problem, Fate[] fates, Incumbent incumbent, Deadline deadline) {
    this.deadline = deadline;
    this.incumbent = incumbent;
    flow = new Flow(problem, deadline);
    int[] decided = Fate.CLOSED.among(fates);
    rootDepth = decided.length;
    closed = Arrays.copyOf(decided, problem.close());
    double cost = flow.moveTo(decided);
    rootOptions =
        IntStream.of(Fate.FREE.among(fates))
            .mapToObj(facility -> new Option(facility, flow.closingBound(facility), -1))
            .sorted(CHEAPEST_FIRST)
            .toArray(Option[]::new);
    bound = tighten(rootOptions, 0, rootDepth, cost);
  }

  /** A bound on all that is still to search. */
  double bound() {
    return bound;
  }

  /** Searches to the end, or throws {@link OutOfTime}. */
  void search() {
    search(rootOptions, rootDepth);
  }

  private void search(Option[] options, int depth) {
    double cost = flow.cost();
    int left = closed.length - depth;
    for (int from = 0; from + left <= options.length; from++) {
      OutOfTime.check(deadline);
      incumbent.countNode();
      double least = tighten(options, from, depth, cost);
      if (depth == rootDepth) {
        bound = least;
      }
      if (incumbent.dismisses(least)) {
        return;
      }
      closed[depth] = options[from].facility();
      if (left == 1) {
        incumbent.offer(closed.clone());
        return;
      }
      flow.mark();
      flow.close(closed[depth]);
      search(Arrays.copyOfRange(options, from + 1, options.length), depth + 1);
      flow.rollBack();
    }
  }

  /**
   * Makes the cheapest options exact, keeping them sorted, until that or their sum settles the
   * bound.
   */
  private double tighten(Option[] options, int from, int depth, double cost) {
    int end = from + closed.length - depth;
    while (true) {
      double least = cost;
      int stale = -1;
      for (int at = end - 1; at >= from; at--) {
        least += options[at].rise();
        stale = options[at].depth() == depth ? stale : at;
      }
      if (stale < 0 || least >= incumbent.cutoff()) {
        return least;
      }
      int facility = options[stale].facility();
      Option exact =
          new Option(facility, flow.closingCost(facility, Double.POSITIVE_INFINITY), depth);
      int place = stale;
      for (; place + 1 < options.length && options[place + 1].rise() < exact.rise(); place++) {
        options[place] = options[place + 1];
      }
      options[place] = exact;
    }
  }
}
