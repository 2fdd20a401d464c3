package org.comedian.core.exact;

import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.cost.Cells;

/**
 * A small part whose optimum is at most the problem's Δ, and which widens on demand.
 *
 * <p>Its core is the facilities of least δ. A client's list stops at the first facility outside the
 * core, or at the client's depth, as if that facility were sure to be open. Any other facility then
 * costs just its δ to close, so only the ℓ cheapest of them are needed. A closure that leaves no
 * client at a closed end of its list costs the same here as in the problem.
 */
final class Shortlist {
  private final Problem problem;
  private final Cells cells;
  private final ClientLists lists;
  private final Effort effort;

  private int coreSize;

  /** The core is to double at the next build; until then the sites keep their numbers. */
  private boolean cramped;

  private final boolean[] inCore;
  private int[] facilityOf = new int[0];

  /** δ by site. */
  private double[] singles = new double[0];

  /** One more than the site, so that a facility with none needs no entry. */
  private final int[] sitePlusOne;

  private Grid grid = new Grid();
  private double ceiling;

  Shortlist(Problem problem, Cells cells, Effort effort) {
    this.problem = problem;
    this.cells = cells;
    this.effort = effort;
    inCore = new boolean[problem.instance().facilities()];
    sitePlusOne = new int[inCore.length];
    lists = new ClientLists(problem, effort);
    growCore(3L * problem.close() + 8);
  }

  /** Whether ℓ facilities can each be closed alone. */
  boolean hasEnough() {
    return facilityOf.length >= problem.close();
  }

  /** ℓ facilities of least δ, ascending. */
  int[] cheapest() {
    return CheapestAlone.closure(problem, facilityOf, singles);
  }

  /** The only pass over all facilities. It renumbers the sites. */
  private void growCore(long size) {
    facilityOf =
        Ranking.lowestFinite(
            inCore.length,
            f -> problem.isKept(f) ? Double.POSITIVE_INFINITY : cells.singleDelta(f),
            (int) Math.min(inCore.length, size + problem.close()));
    coreSize = (int) Math.min(facilityOf.length, size);
    singles = new double[facilityOf.length];
    for (int site = 0; site < facilityOf.length; site++) {
      singles[site] = cells.singleDelta(facilityOf[site]);
      sitePlusOne[facilityOf[site]] = site + 1;
    }
    for (int facility : facilities(Ranking.lowest(singles, coreSize))) {
      inCore[facility] = true;
    }
  }

  /** Builds the part at the present width. Ids, the grid and the ceiling then refer to it. */
  Part build() {
    if (cramped) {
      growCore(2L * coreSize);
      cramped = false;
    }
    PartBuilder builder = measure();
    for (int site = 0; site < facilityOf.length; site++) {
      builder.addSite(site, inCore[facilityOf[site]] ? 0 : singles[site], 1);
    }
    for (int home : facilityOf) {
      for (int at = cells.first(home); inCore[home] && at < cells.first(home + 1); at++) {
        int client = cells.member(at);
        int length = length(client);
        for (int rank = 0; rank < length; rank++) {
          builder.addEntry(sitePlusOne[lists.facility(client, rank)] - 1, cost(client, rank));
        }
        double last = cost(client, length);
        builder.endClient(last < Double.POSITIVE_INFINITY ? last : 2 * ceiling, 0);
      }
    }
    return builder.build(Ledger.exactly(problem.close()));
  }

  /** Finds the grid and the ceiling, and makes room for the lists. */
  private PartBuilder measure() {
    grid = new Grid();
    double dearest = 0;
    int clients = 0;
    long entries = 0;
    for (int home : facilityOf) {
      if (!inCore[home]) {
        grid.include(cells.singleDelta(home));
        dearest += cells.singleDelta(home);
        continue;
      }
      for (int at = cells.first(home); at < cells.first(home + 1); at++) {
        int client = cells.member(at);
        int length = length(client);
        int last = lists.facility(client, length) < 0 ? length - 1 : length;
        for (int rank = 1; rank <= last; rank++) {
          grid.include(cost(client, rank));
        }
        dearest += cost(client, last);
        clients++;
        entries += length;
      }
    }
    ceiling = dearest > 0 ? 1.5 * dearest : 1;
    return new PartBuilder(facilityOf.length, clients, (int) Math.min(entries, Integer.MAX_VALUE));
  }

  /** The rank of the facility at which a client's list stops. */
  private int length(int client) {
    int most = Math.min(problem.close(), lists.depth(client) - 1);
    int rank = 0;
    while (rank < most
        && lists.facility(client, rank) >= 0
        && inCore[lists.facility(client, rank)]) {
      rank++;
    }
    effort.spend(rank + 1L);
    return rank;
  }

  private double cost(int client, int rank) {
    Instance instance = problem.instance();
    return instance.weight(client) * (lists.distance(client, rank) - lists.distance(client, 0));
  }

  Grid grid() {
    return grid;
  }

  /** A closure of the part costs less than this exactly if it leaves every client served. */
  double ceiling() {
    return ceiling;
  }

  /** The facilities of the marked sites, ascending. */
  int[] facilities(boolean[] markedSites) {
    int[] marked = new int[Picks.count(markedSites)];
    for (int site = 0, count = 0; count < marked.length; site++) {
      if (markedSites[site]) {
        marked[count++] = facilityOf[site];
      }
    }
    return marked;
  }

  /**
   * Widens wherever a closure, given as the openness of each site, gains from the shortening.
   * Returns whether it did; the part must then be built again.
   */
  boolean widenFor(double[] openness) {
    boolean leaks = false;
    double outside = 0;
    for (int site = 0; site < facilityOf.length; site++) {
      int home = facilityOf[site];
      outside += inCore[home] ? 0 : 1 - openness[site];
      for (int at = cells.first(home); openness[site] < 1 && at < cells.first(home + 1); at++) {
        leaks = leaks || isShort(cells.member(at), openness, 0.8);
      }
    }
    if (!leaks) {
      return false;
    }
    for (int home : facilityOf) {
      for (int at = cells.first(home); at < cells.first(home + 1); at++) {
        int client = cells.member(at);
        if (length(client) == lists.depth(client) - 1 && isShort(client, openness, 2.5)) {
          lists.deepen(client);
        }
      }
    }
    cramped = outside > 0.1 && coreSize < facilityOf.length;
    return true;
  }

  /**
   * Whether a list was cut short, and holds less openness than this, its last facility included.
   */
  private boolean isShort(int client, double[] openness, double wanted) {
    int length = length(client);
    double open = 0;
    for (int rank = 0; rank <= length && open < wanted; rank++) {
      int facility = lists.facility(client, rank);
      if (facility < 0 || rank == problem.close()) {
        return false;
      }
      open += sitePlusOne[facility] == 0 ? wanted : openness[sitePlusOne[facility] - 1];
    }
    return open < wanted;
  }

  /** The true Δ of a closure of ℓ facilities. */
  double delta(int[] closed) {
    return lists.delta(cells, closed);
  }
}
