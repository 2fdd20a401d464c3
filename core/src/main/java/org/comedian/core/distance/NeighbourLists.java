package org.comedian.core.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each client's facilities in order of (distance, index). The first few ranks are built at once in
 * flat arrays; a client's list deepens when a later rank is asked for. Safe to share between
 * threads.
 */
public final class NeighbourLists {
  /** Past this depth most entries would never be read, as few clients lose that many facilities. */
  private static final int MOST_AT_ONCE = 16;

  private final Distances source;
  private final int depth;
  private final int[] facilities;
  private final double[] distances;
  private final @Nullable Deepened[] deepened;
  private @Nullable NearestSearch search;

  /** Its final field lets other threads read a finished list without the lock. */
  private record Deepened(Nearest list) {}

  private NeighbourLists(Distances source, int depth, int[] facilities, double[] distances) {
    this.source = source;
    this.depth = depth;
    this.facilities = facilities;
    this.distances = distances;
    this.deepened = new Deepened[source.clients()];
  }

  /** Lists for a solver that may read {@code ranks} facilities of each client. */
  public static NeighbourLists of(Distances source, int ranks) {
    int depth = Math.min(source.facilities(), Math.min(Math.max(ranks, 2), MOST_AT_ONCE));
    int[] facilities = new int[Math.multiplyExact(source.clients(), depth)];
    double[] distances = new double[facilities.length];
    Arrays.fill(facilities, -1);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    NearestSearch search = source.search();
    Nearest found = new Nearest(depth);
    int[] order =
        source instanceof PointDistances points
            ? ZOrder.of(points.clientPoints())
            : IntStream.range(0, source.clients()).toArray();
    for (int client : order) {
      search.nearClient(client, found);
      for (int rank = 0; rank < found.size(); rank++) {
        facilities[client * depth + rank] = found.facility(rank);
        distances[client * depth + rank] = found.distance(rank);
      }
    }
    return new NeighbourLists(source, depth, facilities, distances);
  }

  /** The same lists as they were first built. */
  public NeighbourLists afresh() {
    return new NeighbourLists(source, depth, facilities, distances);
  }

  /** How many ranks of every client can be read without a search. */
  public int builtDepth() {
    return depth;
  }

  /** The facility of this 0-based rank, or -1 if the client reaches no more. */
  public int facility(int client, int rank) {
    if (rank < depth) {
      return facilities[client * depth + rank];
    }
    Nearest list = reaching(client, rank);
    return rank < list.size() ? list.facility(rank) : -1;
  }

  /** The distance to the facility of this rank, or infinity if the client reaches no more. */
  public double distance(int client, int rank) {
    if (rank < depth) {
      return distances[client * depth + rank];
    }
    Nearest list = reaching(client, rank);
    return rank < list.size() ? list.distance(rank) : Double.POSITIVE_INFINITY;
  }

  private Nearest reaching(int client, int rank) {
    Deepened known = deepened[client];
    return known != null && covers(known.list(), rank) ? known.list() : deepen(client, rank);
  }

  private boolean covers(Nearest list, int rank) {
    return rank < list.size() || list.size() < list.room() || list.size() == source.facilities();
  }

  private synchronized Nearest deepen(int client, int rank) {
    if (search == null) {
      search = source.search();
    }
    Nearest list = new Nearest((int) Math.min(source.facilities(), 2L * rank + 2));
    search.nearClient(client, list);
    deepened[client] = new Deepened(list);
    return list;
  }
}
