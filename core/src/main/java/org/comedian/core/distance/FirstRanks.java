package org.comedian.core.distance;

import java.util.Arrays;

/**
 * The first few ranks of every client's list, a row for each. Rows stand in the order in which they
 * were searched, so that clients that are close in space are close in memory.
 */
final class FirstRanks {
  final int depth;
  final int[] clientOf;
  final int[] rowOf;

  /** Row by row; -1 and infinity where a client reaches no more. */
  final int[] facilities;

  final double[] distances;

  private FirstRanks(int[] clientOf, int depth) {
    this.depth = depth;
    this.clientOf = clientOf;
    rowOf = new int[clientOf.length];
    for (int row = 0; row < clientOf.length; row++) {
      rowOf[clientOf[row]] = row;
    }
    facilities = new int[Math.multiplyExact(clientOf.length, depth)];
    distances = new double[facilities.length];
  }

  static FirstRanks of(Distances source, int depth) {
    return source instanceof PointDistances points && depth > 0
        ? walking(points, depth)
        : searching(source, depth);
  }

  /** -1 past the depth. */
  int facility(int row, int rank) {
    return rank < depth ? facilities[row * depth + rank] : -1;
  }

  /** Infinite past the depth. */
  double distance(int row, int rank) {
    return rank < depth ? distances[row * depth + rank] : Double.POSITIVE_INFINITY;
  }

  private static FirstRanks walking(PointDistances source, int depth) {
    FirstRanks ranks = new FirstRanks(ZOrder.of(source.clientPoints()), depth);
    Points clients = source.embeddedClients().reordered(ranks.clientOf);
    TreeWalk walk = new TreeWalk(source.tree(), depth);
    for (int row = 0; row < source.clients(); row++) {
      walk.moveTo(clients, row, source.clientsAreFacilities() ? ranks.clientOf[row] : -1);
      for (int rank = 0; rank < depth; rank++) {
        ranks.facilities[row * depth + rank] = walk.facility(rank);
        ranks.distances[row * depth + rank] = walk.distance(rank);
      }
    }
    return ranks;
  }

  private static FirstRanks searching(Distances source, int depth) {
    int[] clients = new int[source.clients()];
    Arrays.setAll(clients, client -> client);
    FirstRanks ranks = new FirstRanks(clients, depth);
    Arrays.fill(ranks.facilities, -1);
    Arrays.fill(ranks.distances, Double.POSITIVE_INFINITY);
    NearestSearch search = source.search();
    Nearest found = new Nearest(depth);
    for (int client : clients) {
      search.nearClient(client, found);
      for (int rank = 0; rank < found.size(); rank++) {
        ranks.facilities[client * depth + rank] = found.facility(rank);
        ranks.distances[client * depth + rank] = found.distance(rank);
      }
    }
    return ranks;
  }
}
