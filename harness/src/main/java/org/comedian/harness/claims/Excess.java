package org.comedian.harness.claims;

import org.comedian.core.Tolerance;

/** The measure of an approximation, comparable across ε. */
final class Excess {
  static final String MEASURE =
      "(cost/optimum − 1)/ε, the share of the allowed excess that was used";

  private Excess() {}

  static double share(double cost, double optimum, double epsilon) {
    return Tolerance.equal(cost, optimum) ? 0 : (cost / optimum - 1) / epsilon;
  }
}
