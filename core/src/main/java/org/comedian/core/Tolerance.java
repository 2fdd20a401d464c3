package org.comedian.core;

/** Comparison of costs that rounding does not decide. */
public final class Tolerance {
  public static final double RELATIVE = 1e-9;

  /** The tolerance against a MIP solver, whose own are wider than ours. */
  public static final double MIP = 1e-6;

  private Tolerance() {}

  /** Whether {@code value} is at most {@code limit}, or too close to tell. */
  public static boolean atMost(double value, double limit) {
    return atMost(value, limit, RELATIVE);
  }

  public static boolean atMost(double value, double limit, double relative) {
    return value <= limit || value - limit <= relative * Math.abs(limit);
  }

  public static boolean equal(double first, double second) {
    return atMost(first, second) && atMost(second, first);
  }
}
