package org.comedian.core.distance;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The first two ranks of the {@link NeighbourLists}, filed under the nearest facility, so that a
 * pass over all clients reads memory in order. A client has a <em>position</em>: those of facility
 * f run from {@code first(f)} to before {@code first(f + 1)}, in order of index, and those that
 * reach no facility come last. Immutable.
 */
public final class Catchments {
  private final int[] start;
  private final int[] clients;
  private final int[] nearest;
  private final int[] second;
  private final double[] toNearest;
  private final double[] toSecond;

  private Catchments(int facilities, int size) {
    start = new int[facilities + 2];
    clients = new int[size];
    nearest = new int[size];
    second = new int[size];
    toNearest = new double[size];
    toSecond = new double[size];
  }

  static Catchments of(FirstRanks ranks, int facilities) {
    int size = ranks.clientOf.length;
    Catchments filed = new Catchments(facilities, size);
    int[] positions = filed.place(ranks);
    for (int row = 0; row < size; row++) {
      int position = positions[row];
      filed.clients[position] = ranks.clientOf[row];
      filed.nearest[position] = ranks.facility(row, 0);
      filed.second[position] = ranks.facility(row, 1);
      filed.toNearest[position] = ranks.distance(row, 0);
      filed.toSecond[position] = ranks.distance(row, 1);
    }
    return filed;
  }

  /** Fills in the starts, and returns each row's position. */
  private int[] place(FirstRanks ranks) {
    int nowhere = start.length - 2;
    int[] places = new int[size()];
    for (int row = 0; row < places.length; row++) {
      places[row] = ranks.facility(row, 0) < 0 ? nowhere : ranks.facility(row, 0);
      start[places[row] + 1]++;
    }
    for (int home = 0; home <= nowhere; home++) {
      start[home + 1] += start[home];
    }
    int[] next = start.clone();
    for (int row : ranks.rowOf) {
      places[row] = next[places[row]]++;
    }
    return places;
  }

  /** The same for some of the clients. */
  public Catchments only(IntPredicate wanted) {
    Catchments some =
        new Catchments(start.length - 2, (int) Arrays.stream(clients).filter(wanted).count());
    for (int home = 0, size = 0; home + 1 < start.length; home++) {
      for (int position = start[home]; position < start[home + 1]; position++) {
        if (wanted.test(clients[position])) {
          some.clients[size] = clients[position];
          some.nearest[size] = nearest[position];
          some.second[size] = second[position];
          some.toNearest[size] = toNearest[position];
          some.toSecond[size++] = toSecond[position];
        }
      }
      some.start[home + 1] = size;
    }
    return some;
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
