package org.comedian.core.baseline;

import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.GraphDistances;
import org.comedian.core.distance.NeighbourLists;

/**
 * Each client's two nearest open facilities, and for each facility the clients that its closing or
 * reopening may affect. Clients of weight 0 are left out.
 *
 * <p>A client watches the facilities in its neighbour list as far as it has ever had to read. When
 * nearly all are closed that would be the whole distance matrix, so once a budget of entries is
 * spent, a client that needs more becomes <em>remote</em>: it measures its distances when asked.
 */
final class NearestTwo {
  private static final int REMOTE = -1;

  /** The nearest and second nearest open facility, or -1. */
  final int[] first;

  final int[] second;
  final double[] toFirst;
  final double[] toSecond;

  private final Distances distances;
  private final NeighbourLists neighbours;
  private final Watchlist[] watchers;
  private final int[] ranksWatched;
  private final int[] open;
  private final int[] placeInOpen;
  private final Watchlist remote = new Watchlist(0);
  private final Watchlist merged = new Watchlist(0);
  private int openCount;
  private long budget;

  NearestTwo(Problem problem, long budget) {
    Instance instance = problem.instance();
    this.budget = budget;
    distances = instance.distances();
    neighbours = problem.neighbours();
    int clients = instance.clients();
    first = new int[clients];
    second = new int[clients];
    toFirst = new double[clients];
    toSecond = new double[clients];
    ranksWatched = new int[clients];
    openCount = instance.facilities();
    open = new int[openCount];
    watchers = new Watchlist[openCount];
    for (int facility = 0; facility < openCount; facility++) {
      open[facility] = facility;
      watchers[facility] = new Watchlist(2 * (clients / openCount) + 2);
    }
    placeInOpen = open.clone();
    for (int client = 0; client < clients; client++) {
      if (instance.weight(client) > 0) {
        locate(client);
      }
    }
  }

  /** Some hundred megabytes. On a graph one distance is a search, so there no client is remote. */
  static long usualBudget(Instance instance) {
    return instance.distances() instanceof GraphDistances
        ? Long.MAX_VALUE
        : Math.max(10_000_000, 32L * instance.clients());
  }

  boolean isOpen(int facility) {
    return placeInOpen[facility] < openCount;
  }

  /** Marks a facility; the caller then calls {@link #locate} or {@link #offer} for its watchers. */
  void setOpen(int facility, boolean isOpen) {
    int border = isOpen ? openCount++ : --openCount;
    int other = open[border];
    open[placeInOpen[facility]] = other;
    placeInOpen[other] = placeInOpen[facility];
    open[border] = facility;
    placeInOpen[facility] = border;
  }

  /**
   * Every client to which the facility is no farther than its second, and maybe others. The list is
   * good until the next call.
   */
  Watchlist watching(int facility) {
    Watchlist listed = watchers[facility];
    if (remote.size == 0) {
      return listed;
    }
    merged.size = 0;
    for (int at = 0; at < listed.size; at++) {
      if (ranksWatched[listed.clients[at]] != REMOTE) {
        merged.add(listed.clients[at], listed.distances[at]);
      }
    }
    boolean isOpen = isOpen(facility);
    for (int at = 0; at < remote.size; at++) {
      int client = remote.clients[at];
      if (!isOpen || first[client] == facility || second[client] == facility) {
        double distance = distances.between(client, facility);
        if (distance <= toSecond[client] && distance < Double.POSITIVE_INFINITY) {
          merged.add(client, distance);
        }
      }
    }
    return merged;
  }

  /** Finds a client's two facilities afresh. */
  void locate(int client) {
    first[client] = -1;
    second[client] = -1;
    toFirst[client] = Double.POSITIVE_INFINITY;
    toSecond[client] = Double.POSITIVE_INFINITY;
    if (ranksWatched[client] == REMOTE || !locateInList(client)) {
      for (int place = 0; place < openCount; place++) {
        if (open[place] != first[client]) {
          offer(client, open[place], distances.between(client, open[place]));
        }
      }
    }
  }

  /** Tells a client of an open facility, and returns whether it is now one of its two. */
  boolean offer(int client, int facility, double distance) {
    if (before(distance, facility, toFirst[client], first[client])) {
      second[client] = first[client];
      toSecond[client] = toFirst[client];
      first[client] = facility;
      toFirst[client] = distance;
      return true;
    }
    if (before(distance, facility, toSecond[client], second[client])) {
      second[client] = facility;
      toSecond[client] = distance;
      return true;
    }
    return false;
  }

  private boolean locateInList(int client) {
    for (int rank = 0; second[client] < 0; rank++) {
      boolean unwatched = rank == ranksWatched[client];
      if (unwatched && rank >= 2 && --budget < 0) {
        ranksWatched[client] = REMOTE;
        remote.add(client, 0);
        return false;
      }
      int facility = neighbours.facility(client, rank);
      if (facility < 0) {
        break;
      }
      if (unwatched) {
        ranksWatched[client]++;
        watchers[facility].add(client, neighbours.distance(client, rank));
      }
      if (isOpen(facility)) {
        offer(client, facility, neighbours.distance(client, rank));
      }
    }
    return true;
  }

  private static boolean before(double distance, int facility, double otherDistance, int other) {
    return distance < otherDistance || (distance == otherDistance && facility < other);
  }
}
