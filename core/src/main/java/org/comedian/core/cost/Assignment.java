package org.comedian.core.cost;

/**
 * Who serves whom, as parallel arrays of shares in order of client. Every client has at least one
 * share, and with capacities it may have several. A share that nobody serves has facility -1 and an
 * infinite distance.
 */
public record Assignment(int[] client, int[] facility, double[] amount, double[] distance) {
  public int shares() {
    return client.length;
  }

  /** Infinite if some weight is not served; a client of weight 0 costs 0 even then. */
  public double cost() {
    double cost = 0;
    for (int share = 0; share < shares(); share++) {
      if (amount[share] > 0) {
        cost += amount[share] * distance[share];
      }
    }
    return cost;
  }
}
