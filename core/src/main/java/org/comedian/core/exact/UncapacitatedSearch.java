package org.comedian.core.exact;

import org.comedian.core.Problem;
import org.comedian.core.Solution;
import org.comedian.core.Status;
import org.comedian.core.cost.Cells;
import org.comedian.core.cost.Infeasibility;
import org.jspecify.annotations.Nullable;

/**
 * One run without capacities. It searches the {@link Shortlist}, and starts again on a wider one
 * whenever a closure gains from the shortening. All costs here are Δ: the base is left out.
 */
final class UncapacitatedSearch {
  private final Problem problem;
  private final double epsilon;
  private final Thresholds thresholds;
  private final Effort effort;
  private final Cells cells;
  private final Shortlist shortlist;
  private int @Nullable [] best;
  private double bestDelta = Double.POSITIVE_INFINITY;
  private long nodesToBest;
  private double lowerBound;

  UncapacitatedSearch(Problem problem, double epsilon, Effort effort, Thresholds thresholds) {
    this.thresholds = thresholds;
    this.problem = problem;
    this.epsilon = epsilon;
    this.effort = effort;
    cells = new Cells(problem);
    shortlist = new Shortlist(problem, cells, effort);
  }

  Solution run() {
    if (cells.base() == Double.POSITIVE_INFINITY || !shortlist.hasEnough()) {
      return answer(Status.INFEASIBLE);
    }
    int[] cheapest = shortlist.cheapest();
    for (int facility : cheapest) {
      lowerBound += cells.singleDelta(facility);
    }
    consider(cheapest);
    try {
      boolean done = isProven();
      int facilities = problem.instance().facilities();
      int open = facilities - problem.close();
      if (!done && open * (long) problem.neighbours().builtDepth() < facilities) {
        consider(Spread.closure(problem, effort));
      }
      while (!done) {
        done = searchShortlist() || isProven();
      }
    } catch (Effort.Spent late) {
      return answer(best != null && isProven() ? Status.OK : Status.TIMEOUT);
    } catch (OutOfMemoryError full) {
      // Deep lists for a large instance; the part is garbage by now, and the answer needs little.
      return answer(Status.MEMORY);
    }
    return answer(best == null ? Status.INFEASIBLE : Status.OK);
  }

  private boolean isProven() {
    return isOptimal() || (epsilon > 0 && best != null && factor() <= 1 + epsilon);
  }

  private boolean isOptimal() {
    return lowerBound >= bestDelta * (1 - 2 * Grid.TOLERANCE);
  }

  private double factor() {
    return (cells.base() + bestDelta) / (cells.base() + lowerBound);
  }

  /** Returns true if the search ended, and false if the shortlist had to widen. */
  private boolean searchShortlist() {
    Part part = shortlist.build();
    Incumbent incumbent =
        new Incumbent(shortlist.grid(), cells.base(), epsilon, shortlist.ceiling());
    Draft draft = new Draft(part, new boolean[part.sites], effort);
    draft.resize(problem.close());
    draft.descend();
    incumbent.offer(part, draft.closed());
    if (widensFor(draft.closed())) {
      return false;
    }
    if (best != null) {
      incumbent.beat(bestDelta);
    } else if (Infeasibility.reason(problem, effort.deadline()).isPresent()) {
      return true;
    }
    for (int site = 0; site < part.sites; site++) {
      part.openness[site] = draft.closed()[site] ? 0 : 1;
    }
    Search search = new Search(part, incumbent, effort, thresholds);
    double checked = incumbent.cost();
    try {
      for (boolean first = true, more = true; more; first = false) {
        more = search.step();
        Picks picks = incumbent.picks();
        if (picks != null && incumbent.cost() < checked) {
          checked = incumbent.cost();
          if (widensFor(picks.among(part.id))) {
            return false;
          }
        }
        Part rest = search.current();
        if (first && rest != null && shortlist.widenFor(openness(rest, part))) {
          return false;
        }
      }
      return true;
    } finally {
      lowerBound = Math.max(lowerBound, shortlist.grid().roundUp(search.lowerBound()));
      Picks picks = incumbent.picks();
      if (picks != null && incumbent.cost() < checked) {
        consider(shortlist.facilities(picks.among(part.id)));
      }
    }
  }

  /** Scores a closure of the shortlist, and widens that if the closure cost too little there. */
  private boolean widensFor(boolean[] closedSites) {
    consider(shortlist.facilities(closedSites));
    return shortlist.widenFor(openness(closedSites));
  }

  private static double[] openness(boolean[] closed) {
    double[] openness = new double[closed.length];
    for (int site = 0; site < closed.length; site++) {
      openness[site] = closed[site] ? 0 : 1;
    }
    return openness;
  }

  /** The fractional solution of a reduced part, with the settled sites filled in. */
  private static double[] openness(Part rest, Part whole) {
    int count = new Bound(rest, rest.multiplier).count();
    double[] openness = openness(rest.ledger.picks(count).among(whole.id));
    for (int site = 0; site < rest.sites; site++) {
      openness[rest.id[site]] = rest.openness[site];
    }
    return openness;
  }

  private void consider(int[] closed) {
    double delta = shortlist.delta(closed);
    if (delta < bestDelta) {
      best = closed;
      bestDelta = delta;
      nodesToBest = effort.nodes();
    }
  }

  private Solution answer(Status status) {
    Solution.Builder answer = Solution.builder(status).work(Math.max(1, effort.nodes()));
    if (status == Status.INFEASIBLE) {
      return answer
          .message(Infeasibility.reason(problem, effort.deadline()).orElse(Infeasibility.BY_SEARCH))
          .build();
    }
    if (best != null) {
      answer.closed(best).workToBest(Math.max(1, nodesToBest));
    }
    boolean optimal = status == Status.OK && (epsilon == 0 || isOptimal());
    answer.lowerBound(cells.base() + (optimal ? bestDelta : Math.min(lowerBound, bestDelta)));
    if (status == Status.OK) {
      answer.guarantee(optimal ? 1 : Math.min(1 + epsilon, factor())).confidence(1);
    }
    return answer.build();
  }
}
