package org.comedian.core.baseline;

/**
 * Prices the subsets of the closable facilities, by their positions, as a prefix grows and shrinks.
 * For one thread. Any method may throw {@link OutOfTime}.
 */
interface SubsetCosts {
  void push(int position);

  void pop(int position);

  /**
   * Sets {@code costs[p]} to the cost of the prefix with p added, for one or more p from {@code
   * from} on, and returns the first p not set. All costs may leave out the same constant.
   */
  int price(int from, double[] costs);
}
