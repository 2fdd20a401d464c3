package org.comedian.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.comedian.core.Instance;
import org.comedian.core.Problem;

/**
 * Costs and optima straight from the definition, for small problems. It reads single distances and
 * shares no code with the solvers, the neighbour lists or the flow.
 */
public final class BruteForce {
  private static final double CRUMB = 1e-11;

  private final Instance instance;
  private final double[][] distance;

  public BruteForce(Instance instance) {
    this.instance = instance;
    distance = new double[instance.clients()][instance.facilities()];
    for (int client = 0; client < instance.clients(); client++) {
      for (int facility = 0; facility < instance.facilities(); facility++) {
        distance[client][facility] = instance.distances().between(client, facility);
      }
    }
  }

  /** The least cost of any closure, or infinity if the problem is infeasible. */
  public static double optimum(Problem problem) {
    BruteForce force = new BruteForce(problem.instance());
    return closures(problem).stream().mapToDouble(force::cost).min().orElseThrow();
  }

  /** Every closure that spares the kept facilities, in lexicographic order. */
  public static List<int[]> closures(Problem problem) {
    List<int[]> all = new ArrayList<>();
    extend(problem, new int[0], 0, all);
    return all;
  }

  /** Infinite if the closure is infeasible. */
  public double cost(int... closed) {
    double[] room = new double[instance.facilities()];
    Arrays.setAll(room, instance::capacity);
    for (int facility : closed) {
      room[facility] = 0;
    }
    return instance.capacitated() ? flowCost(room) : nearestCost(room);
  }

  private static void extend(Problem problem, int[] closed, int from, List<int[]> all) {
    if (closed.length == problem.close()) {
      all.add(closed);
      return;
    }
    int last = problem.instance().facilities() - (problem.close() - closed.length);
    for (int facility = from; facility <= last; facility++) {
      if (!problem.isKept(facility)) {
        int[] more = Arrays.copyOf(closed, closed.length + 1);
        more[closed.length] = facility;
        extend(problem, more, facility + 1, all);
      }
    }
  }

  private double nearestCost(double[] room) {
    double cost = 0;
    for (int client = 0; client < distance.length; client++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int facility = 0; facility < room.length; facility++) {
        if (room[facility] > 0) {
          nearest = Math.min(nearest, distance[client][facility]);
        }
      }
      cost += instance.weight(client) > 0 ? instance.weight(client) * nearest : 0;
    }
    return cost;
  }

  private double flowCost(double[] room) {
    double[][] sent = new double[distance.length][room.length];
    for (int client = 0; client < distance.length; client++) {
      for (double left = instance.weight(client); left > CRUMB; ) {
        double routed = route(client, left, sent, room);
        if (routed == 0) {
          return Double.POSITIVE_INFINITY;
        }
        left -= routed;
      }
    }
    double cost = 0;
    for (int client = 0; client < distance.length; client++) {
      for (int facility = 0; facility < room.length; facility++) {
        cost +=
            sent[client][facility] > CRUMB
                ? sent[client][facility] * distance[client][facility]
                : 0;
      }
    }
    return cost;
  }

  /** Sends weight along a cheapest path to a facility with room, found by Bellman-Ford. */
  private double route(int source, double most, double[][] sent, double[] room) {
    double[] label = distance[source].clone();
    int[] mover = new int[room.length];
    int[] previous = new int[room.length];
    Arrays.fill(previous, -1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int client = 0; client <= source; client++) {
        for (int from = 0; from < room.length; from++) {
          for (int to = 0; to < room.length && sent[client][from] > CRUMB; to++) {
            double through = label[from] - distance[client][from] + distance[client][to];
            if (through < label[to] - CRUMB) {
              label[to] = through;
              mover[to] = client;
              previous[to] = from;
              changed = true;
            }
          }
        }
      }
    }
    int end = -1;
    for (int facility = 0; facility < room.length; facility++) {
      if (room[facility] > CRUMB
          && label[facility] < (end < 0 ? Double.POSITIVE_INFINITY : label[end])) {
        end = facility;
      }
    }
    if (end < 0) {
      return 0;
    }
    double amount = Math.min(most, room[end]);
    for (int at = end; previous[at] >= 0; at = previous[at]) {
      amount = Math.min(amount, sent[mover[at]][previous[at]]);
    }
    room[end] -= amount;
    int at = end;
    for (; previous[at] >= 0; at = previous[at]) {
      sent[mover[at]][at] += amount;
      sent[mover[at]][previous[at]] -= amount;
    }
    sent[source][at] += amount;
    return amount;
  }
}
