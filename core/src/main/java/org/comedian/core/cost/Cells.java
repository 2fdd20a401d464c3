package org.comedian.core.cost;

import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.NeighbourLists;

/**
 * The Voronoi cells V(f) with their costs C(f) and the cost δ(f) of closing f alone, as if there
 * were no capacities. Clients of weight 0 are in no cell. Immutable; built in O(|C| + |F|).
 */
public final class Cells {
  private final Instance instance;
  private final NeighbourLists neighbours;
  private final int[] start;
  private final int[] members;
  private final double[] cellCost;
  private final double[] singleDelta;
  private final double base;

  public Cells(Problem problem) {
    instance = problem.instance();
    neighbours = problem.neighbours();
    int facilities = instance.facilities();
    start = new int[facilities + 1];
    cellCost = new double[facilities];
    singleDelta = new double[facilities];
    double total = 0;
    for (int client = 0; client < instance.clients(); client++) {
      double weight = instance.weight(client);
      int home = neighbours.facility(client, 0);
      if (weight > 0) {
        double nearest = neighbours.distance(client, 0);
        total += weight * nearest;
        if (home >= 0) {
          start[home + 1]++;
          cellCost[home] += weight * nearest;
          singleDelta[home] += weight * (neighbours.distance(client, 1) - nearest);
        }
      }
    }
    base = total;
    for (int facility = 0; facility < facilities; facility++) {
      start[facility + 1] += start[facility];
    }
    members = new int[start[facilities]];
    int[] next = start.clone();
    for (int client = 0; client < instance.clients(); client++) {
      int home = neighbours.facility(client, 0);
      if (instance.weight(client) > 0 && home >= 0) {
        members[next[home]++] = client;
      }
    }
  }

  /** The cost with everything open; infinite if some client reaches no facility. */
  public double base() {
    return base;
  }

  /** C(f). */
  public double cost(int facility) {
    return cellCost[facility];
  }

  /** δ(f); infinite if a client reaches no other facility. */
  public double singleDelta(int facility) {
    return singleDelta[facility];
  }

  /** V(f) is {@link #member} from {@code first(f)} to before {@code first(f + 1)}. */
  public int first(int facility) {
    return start[facility];
  }

  public int member(int position) {
    return members[position];
  }

  /**
   * Δ(S), from the cells of S alone. {@code isClosed} marks exactly the members of {@code closed}.
   */
  public double delta(int[] closed, boolean[] isClosed) {
    double delta = 0;
    for (int facility : closed) {
      for (int position = start[facility]; position < start[facility + 1]; position++) {
        int client = members[position];
        int rank = 1;
        while (neighbours.facility(client, rank) >= 0
            && isClosed[neighbours.facility(client, rank)]) {
          rank++;
        }
        delta +=
            instance.weight(client)
                * (neighbours.distance(client, rank) - neighbours.distance(client, 0));
      }
    }
    return delta;
  }
}
