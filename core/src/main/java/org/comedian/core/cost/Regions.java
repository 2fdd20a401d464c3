package org.comedian.core.cost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.comedian.core.distance.Arcs;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.GraphDistances;
import org.comedian.core.distance.TableDistances;

/** The parts of an instance between which no client can travel, numbered from 0. */
final class Regions {
  private final int[] ofFacility;
  private final int[] ofClient;
  private final int count;

  Regions(Distances distances) {
    ofFacility = new int[distances.facilities()];
    ofClient = new int[distances.clients()];
    if (distances instanceof GraphDistances graph) {
      int[] part = components(graph.arcs(), 0, graph.arcs().tails());
      Arrays.setAll(ofFacility, facility -> part[graph.facilityVertex(facility)]);
      Arrays.setAll(ofClient, client -> part[graph.clientVertex(client)]);
      count = IntStream.of(part).max().orElse(0) + 1;
    } else if (distances instanceof TableDistances table) {
      int[] part = components(table.pairs(), ofClient.length, ofClient.length + ofFacility.length);
      System.arraycopy(part, 0, ofClient, 0, ofClient.length);
      System.arraycopy(part, ofClient.length, ofFacility, 0, ofFacility.length);
      count = IntStream.of(part).max().orElse(0) + 1;
    } else {
      count = 1;
    }
  }

  int count() {
    return count;
  }

  int ofFacility(int facility) {
    return ofFacility[facility];
  }

  int ofClient(int client) {
    return ofClient[client];
  }

  /** Union-find over nodes, among which the arcs' heads start at {@code firstHead}. */
  private static int[] components(Arcs arcs, int firstHead, int nodes) {
    int[] parent = IntStream.range(0, nodes).toArray();
    for (int tail = 0; tail < arcs.tails(); tail++) {
      for (int arc = arcs.first(tail); arc < arcs.first(tail + 1); arc++) {
        int one = root(parent, tail);
        int other = root(parent, firstHead + arcs.head(arc));
        parent[Math.max(one, other)] = Math.min(one, other);
      }
    }
    int[] component = new int[nodes];
    int found = 0;
    for (int node = 0; node < nodes; node++) {
      component[node] = parent[node] == node ? found++ : component[parent[node]];
    }
    return component;
  }

  private static int root(int[] parent, int from) {
    int node = from;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
