package org.comedian.core.baseline;

import java.util.Arrays;
import org.comedian.core.distance.Catchments;
import org.jspecify.annotations.Nullable;

/**
 * For each facility, the positions of the clients that have it first or second, and those added
 * since. A run with a small ℓ reads few of these lists, so each is made when it is asked for.
 */
final class Watchers {
  private final Catchments catchments;
  private final @Nullable Watchlist[] lists;

  // Chains of the clients that have the same second facility; each ends with -1.
  private final int[] firstLink;
  private final int[] nextLink;

  Watchers(Catchments catchments, int facilities) {
    this.catchments = catchments;
    lists = new Watchlist[facilities];
    firstLink = new int[facilities];
    Arrays.fill(firstLink, -1);
    nextLink = new int[catchments.size()];
    for (int client = nextLink.length - 1; client >= 0; client--) {
      int facility = catchments.second(client);
      if (facility >= 0) {
        nextLink[client] = firstLink[facility];
        firstLink[facility] = client;
      }
    }
  }

  Watchlist of(int facility) {
    Watchlist list = lists[facility];
    if (list == null) {
      list = new Watchlist();
      for (int at = catchments.first(facility); at < catchments.first(facility + 1); at++) {
        list.add(at, catchments.toNearest(at));
      }
      for (int at = firstLink[facility]; at >= 0; at = nextLink[at]) {
        list.add(at, catchments.toSecond(at));
      }
      lists[facility] = list;
    }
    return list;
  }
}
