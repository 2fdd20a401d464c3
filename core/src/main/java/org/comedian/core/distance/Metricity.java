package org.comedian.core.distance;

/**
 * What is known about the triangle inequality, on which the schemes' guarantee rests.
 *
 * @param reason how it is known, or why not, as a clause
 */
public record Metricity(Verdict verdict, String reason) {
  /** Only a construction or a complete check proves a metric. */
  public enum Verdict {
    METRIC,
    NOT_METRIC,
    UNKNOWN
  }

  public boolean proven() {
    return verdict == Verdict.METRIC;
  }
}
