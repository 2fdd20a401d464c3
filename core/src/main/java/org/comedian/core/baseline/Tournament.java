package org.comedian.core.baseline;

import java.util.function.IntToDoubleFunction;

/** The index of the least of some changing keys, with ties to the lower index. */
final class Tournament {
  private final int leaves;
  private final double[] keys;
  private final int[] winners;

  Tournament(int size, IntToDoubleFunction initial) {
    leaves = Integer.highestOneBit(2 * size - 1);
    keys = new double[leaves];
    for (int index = 0; index < leaves; index++) {
      keys[index] = index < size ? initial.applyAsDouble(index) : Double.POSITIVE_INFINITY;
    }
    winners = new int[2 * leaves];
    for (int node = 2 * leaves - 1; node > 0; node--) {
      winners[node] = node >= leaves ? node - leaves : play(node);
    }
  }

  int winner() {
    return winners[1];
  }

  double key(int index) {
    return keys[index];
  }

  void set(int index, double key) {
    keys[index] = key;
    for (int node = (leaves + index) / 2; node > 0; node /= 2) {
      int winner = play(node);
      if (winner == winners[node] && winner != index) {
        return;
      }
      winners[node] = winner;
    }
  }

  private int play(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return keys[right] < keys[left] ? right : left;
  }
}
