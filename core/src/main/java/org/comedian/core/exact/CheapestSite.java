package org.comedian.core.exact;

import java.util.Arrays;

/** A tournament that finds the open site of least stake, while its owner changes both arrays. */
final class CheapestSite {
  private final double[] stake;
  private final boolean[] closed;
  private final int[] winner;
  private final boolean[] stale;

  CheapestSite(double[] stake, boolean[] closed) {
    this.stake = stake;
    this.closed = closed;
    winner = new int[stake.length];
    stale = new boolean[stake.length];
    Arrays.fill(stale, true);
  }

  void changed(int site) {
    for (int match = (stake.length + site) / 2; match > 0 && !stale[match]; match /= 2) {
      stale[match] = true;
    }
  }

  /** -1 if all are closed. */
  int site() {
    return winnerOf(1);
  }

  private int winnerOf(int match) {
    if (match >= stake.length) {
      return closed[match - stake.length] ? -1 : match - stake.length;
    }
    if (stale[match]) {
      int left = winnerOf(2 * match);
      int right = winnerOf(2 * match + 1);
      winner[match] = left < 0 || (right >= 0 && stake[right] < stake[left]) ? right : left;
      stale[match] = false;
    }
    return winner[match];
  }
}
