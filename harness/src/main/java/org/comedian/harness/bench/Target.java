package org.comedian.harness.bench;

import org.comedian.core.Numbers;

/** A figure from one run of the benchmarks, beside the limit that it should keep. */
record Target(String what, double measured, Aim aim, double limit) {
  enum Aim {
    AT_LEAST,
    AT_MOST,
    /** Shown for comparison, with no limit. */
    NONE
  }

  static Target atLeast(double limit, String what, double measured) {
    return new Target(what, measured, Aim.AT_LEAST, limit);
  }

  static Target atMost(double limit, String what, double measured) {
    return new Target(what, measured, Aim.AT_MOST, limit);
  }

  static Target shown(String what, double measured) {
    return new Target(what, measured, Aim.NONE, Double.NaN);
  }

  String goal() {
    return switch (aim) {
      case AT_LEAST -> "at least " + Numbers.exact(limit);
      case AT_MOST -> "at most " + Numbers.exact(limit);
      case NONE -> "";
    };
  }

  String verdict() {
    return switch (aim) {
      case AT_LEAST -> measured >= limit ? "met" : "missed";
      case AT_MOST -> measured <= limit ? "met" : "missed";
      case NONE -> "";
    };
  }
}
