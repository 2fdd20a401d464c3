package org.comedian.core.baseline;

import java.util.Arrays;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.NeighbourLists;
import org.jspecify.annotations.Nullable;

/**
 * For each facility, the clients that have it first or second, and those added since. A run with a
 * small ℓ reads few of these lists, so each stays a chain of links until it is asked for.
 */
final class Watchers {
  private final NeighbourLists neighbours;
  private final @Nullable Watchlist[] lists;

  // Link 2c + r stands for client c at its rank r; a chain ends with -1.
  private final int[] firstLink;
  private final int[] nextLink;

  Watchers(Problem problem, int[] first, int[] second) {
    Instance instance = problem.instance();
    neighbours = problem.neighbours();
    lists = new Watchlist[instance.facilities()];
    firstLink = new int[instance.facilities()];
    Arrays.fill(firstLink, -1);
    nextLink = new int[2 * instance.clients()];
    for (int link = nextLink.length - 1; link >= 0; link--) {
      int facility = (link % 2 == 0 ? first : second)[link / 2];
      if (facility >= 0 && instance.weight(link / 2) > 0) {
        nextLink[link] = firstLink[facility];
        firstLink[facility] = link;
      }
    }
  }

  Watchlist of(int facility) {
    Watchlist list = lists[facility];
    if (list == null) {
      list = new Watchlist();
      for (int link = firstLink[facility]; link >= 0; link = nextLink[link]) {
        list.add(link / 2, neighbours.distance(link / 2, link % 2));
      }
      lists[facility] = list;
    }
    return list;
  }
}
