package org.comedian.harness.runner;

import org.comedian.core.Numbers;

/** Lengths of time for people to read. */
public final class TimeSpans {
  private TimeSpans() {}

  /** Such as "45 s", "2.5 min" or "3.1 d". */
  public static String roughly(double seconds) {
    if (seconds < 100) {
      return Numbers.rounded(seconds, 2) + " s";
    }
    if (seconds < 6000) {
      return Numbers.rounded(seconds / 60, 2) + " min";
    }
    return seconds < 172_800
        ? Numbers.rounded(seconds / 3600, 2) + " h"
        : Numbers.rounded(seconds / 86_400, 2) + " d";
  }
}
