package org.comedian.core.scheme;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.cost.Cells;
import org.comedian.core.distance.Nearest;
import org.comedian.core.distance.NearestSearch;
import org.comedian.core.distance.NeighbourLists;
import org.comedian.core.flow.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * What Algorithm 1 asks about a facility whatever the partition, worked out on first use, as most
 * runs look at few facilities. Each thread has its own, over one shared memory.
 */
final class Surroundings {
  private static final int FIRST_DEPTH = 8;

  private final Problem problem;
  private final Cells cells;
  private final Deadline deadline;
  private final NearestSearch search;
  private final @Nullable Around[] known;

  /**
   * The surroundings of f. Final fields let other threads read them without a lock.
   *
   * @param nearest other facilities by (distance, index); -1 once no more are reachable
   * @param heirs those that get clients of f when f alone closes, the largest part first
   * @param inherited C({f}, f, g) for each heir g
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
  record Around(int[] nearest, int[] heirs, double[] inherited) {}

  Surroundings(Problem problem, Cells cells, Deadline deadline) {
    this(problem, cells, deadline, new Around[problem.instance().facilities()]);
  }

  private Surroundings(Problem problem, Cells cells, Deadline deadline, @Nullable Around[] known) {
    this.problem = problem;
    this.cells = cells;
    this.deadline = deadline;
    search = problem.instance().distances().search();
    this.known = known;
  }

  /** Two threads may survey the same facility, which costs less than waiting for each other. */
  Surroundings forOneThread() {
    return new Surroundings(problem, cells, deadline, known);
  }

  /** The surroundings of a facility, with its nearest known at least up to this 0-based rank. */
  Around of(int facility, int rank) {
    Around around = known[facility];
    return around != null && rank < around.nearest().length ? around : survey(facility, rank);
  }

  private Around survey(int facility, int rank) {
    OutOfTime.check(deadline);
    Map<Integer, Double> parts = inheritance(facility);
    int[] heirs =
        Ranking.sorted(
            parts.keySet().stream().mapToInt(g -> g).toArray(), g -> -parts.getOrDefault(g, 0.0));
    int depth = Math.max(2 * rank + 1, Math.min(problem.close(), FIRST_DEPTH));
    Around around =
        new Around(
            nearest(facility, depth),
            heirs,
            IntStream.of(heirs).mapToDouble(g -> parts.getOrDefault(g, 0.0)).toArray());
    known[facility] = around;
    return around;
  }

  private int[] nearest(int facility, int depth) {
    Nearest found = new Nearest(depth + 1);
    search.nearFacility(facility, found);
    int[] others = new int[depth];
    int rank = 0;
    for (int slot = 0; slot < depth; slot++, rank++) {
      if (rank < found.size() && found.facility(rank) == facility) {
        rank++;
      }
      others[slot] = rank < found.size() ? found.facility(rank) : -1;
    }
    return others;
  }

  private Map<Integer, Double> inheritance(int facility) {
    NeighbourLists lists = problem.neighbours();
    Map<Integer, Double> parts = new HashMap<>();
    for (int member = cells.first(facility); member < cells.first(facility + 1); member++) {
      int client = cells.member(member);
      if (lists.facility(client, 1) >= 0) {
        double cost = problem.instance().weight(client) * lists.distance(client, 1);
        parts.merge(lists.facility(client, 1), cost, Double::sum);
      }
    }
    return parts;
  }
}
