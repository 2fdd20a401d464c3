package org.comedian.core.distance;

import java.util.Arrays;
import org.comedian.core.Tolerance;
import org.comedian.core.distance.Metricity.Verdict;

/**
 * The complete check that d(c,f) ≤ d(c,g) + d(g,f) and d(g,f) ≤ d(c,g) + d(c,f) for every client c
 * and facilities f and g, with d(g,f) as the schemes see it.
 */
final class TriangleCheck {
  private static final double MOST_TRIPLES = 4e8;
  private static final double MOST_PAIRS = 2e6;

  private TriangleCheck() {}

  static Metricity of(Distances distances) {
    int facilities = distances.facilities();
    double pairs = (double) facilities * Math.max(facilities, distances.clients());
    if (pairs > MOST_PAIRS || pairs * facilities > MOST_TRIPLES) {
      return new Metricity(
          Verdict.UNKNOWN, "the distances are too many to check the triangle inequality");
    }
    NearestSearch search = distances.search();
    Nearest found = new Nearest(facilities);
    double[][] apart = new double[facilities][];
    for (int facility = 0; facility < facilities; facility++) {
      search.nearFacility(facility, found);
      apart[facility] = byFacility(found);
    }
    for (int client = 0; client < distances.clients(); client++) {
      search.nearClient(client, found);
      double[] direct = byFacility(found);
      for (int via = 0; via < facilities; via++) {
        for (int to = 0; to < facilities; to++) {
          if (exceeds(direct[to], direct[via] + apart[via][to])
              || exceeds(apart[via][to], direct[via] + direct[to])) {
            return new Metricity(
                Verdict.NOT_METRIC,
                "the triangle inequality fails for client no. "
                    + (client + 1)
                    + " and facilities no. "
                    + (via + 1)
                    + " and "
                    + (to + 1));
          }
        }
      }
    }
    return new Metricity(Verdict.METRIC, "by a complete check");
  }

  private static boolean exceeds(double side, double detour) {
    return !Tolerance.atMost(side, detour, Tolerance.RELATIVE / 1000);
  }

  private static double[] byFacility(Nearest found) {
    double[] row = new double[found.room()];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    for (int rank = 0; rank < found.size(); rank++) {
      row[found.facility(rank)] = found.distance(rank);
    }
    return row;
  }
}
