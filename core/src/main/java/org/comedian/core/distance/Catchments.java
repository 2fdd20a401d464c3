package org.comedian.core.distance;

import java.util.function.IntToDoubleFunction;

/**
 * The clients of positive weight with the first two ranks of their {@link NeighbourLists}, filed
 * under the nearest facility, so that a pass over all clients reads memory in order. A client has a
 * <em>position</em>: those of facility f run from {@code first(f)} to before {@code first(f + 1)},
 * in order of index, and those that reach no facility come last. Immutable.
 */
public final class Catchments {
  private final int[] start;
  private final int[] clients;
  private final double[] weights;
  private final int[] nearest;
  private final int[] second;
  private final double[] toNearest;
  private final double[] toSecond;

  Catchments(FirstRanks ranks, int facilities, IntToDoubleFunction weight) {
    // By row: first the client's home, and then its position.
    int[] places = new int[ranks.clientOf.length];
    for (int row = 0; row < places.length; row++) {
      places[row] = ranks.facility(row, 0) < 0 ? facilities : ranks.facility(row, 0);
    }
    start = new int[facilities + 2];
    for (int client = 0; client < places.length; client++) {
      start[places[ranks.rowOf[client]] + 1] += weight.applyAsDouble(client) > 0 ? 1 : 0;
    }
    for (int home = 0; home <= facilities; home++) {
      start[home + 1] += start[home];
    }
    int size = start[facilities + 1];
    clients = new int[size];
    weights = new double[size];
    int[] next = start.clone();
    for (int client = 0; client < places.length; client++) {
      int row = ranks.rowOf[client];
      places[row] = weight.applyAsDouble(client) > 0 ? next[places[row]]++ : -1;
    }
    nearest = new int[size];
    second = new int[size];
    toNearest = new double[size];
    toSecond = new double[size];
    for (int row = 0; row < places.length; row++) {
      int position = places[row];
      if (position >= 0) {
        clients[position] = ranks.clientOf[row];
        weights[position] = weight.applyAsDouble(ranks.clientOf[row]);
        nearest[position] = ranks.facility(row, 0);
        second[position] = ranks.facility(row, 1);
        toNearest[position] = ranks.distance(row, 0);
        toSecond[position] = ranks.distance(row, 1);
      }
    }
  }

  /** The number of positions. */
  public int size() {
    return clients.length;
  }

  public int first(int facility) {
    return start[facility];
  }

  public int client(int position) {
    return clients[position];
  }

  public double weight(int position) {
    return weights[position];
  }

  /** The nearest facility, or -1. */
  public int nearest(int position) {
    return nearest[position];
  }

  public double toNearest(int position) {
    return toNearest[position];
  }

  /** The second nearest facility, or -1. */
  public int second(int position) {
    return second[position];
  }

  public double toSecond(int position) {
    return toSecond[position];
  }
}
