package org.comedian.core.exact.capacitated;

import java.util.Arrays;

/**
 * Raises one node's bound by the volume algorithm: steps from the best bids so far along an average
 * of the subgradients. The same average of the closures estimates the linear program's solution.
 */
final class Ascent {
  // The newest subgradient's part in the average.
  private static final double LEAST_MIX = 0.01;
  private static final double MOST_MIX = 0.1;

  // The pace is the part of Polyak's step that is taken.
  private static final double FIRST_PACE = 0.1;
  private static final double MOST_PACE = 2;
  private static final double FASTER = 1.1;
  private static final double SLOWER = 0.95;

  private final Relaxation relaxation;
  private final Fate[] fates;
  private final double[] direction;
  private final double[] closing;
  private double[] bids;
  private double[] trial;
  private double bound;
  private double pace = FIRST_PACE;

  /** The caller may decide more of {@code fates} between steps. */
  Ascent(Relaxation relaxation, Fate[] fates, double[] start) {
    this.relaxation = relaxation;
    this.fates = fates;
    bids = start.clone();
    trial = new double[bids.length];
    bound = relaxation.solve(fates, bids);
    direction = relaxation.unserved.clone();
    closing = new double[fates.length];
    Arrays.setAll(closing, facility -> relaxation.closes[facility] ? 1 : 0);
  }

  double bound() {
    return bound;
  }

  double[] bids() {
    return bids;
  }

  /** How often a facility closed in the last steps, from 0 to 1. */
  double closing(int facility) {
    return closing[facility];
  }

  /** Leaves the relaxation solved at the best bids. */
  void revisitBest() {
    bound = relaxation.solve(fates, bids);
  }

  /** One step, sized for a bound that would reach the target. */
  void step(double target) {
    double[] weights = relaxation.weights;
    double norm = 0;
    for (int client = 0; client < bids.length; client++) {
      norm += weights[client] * direction[client] * direction[client];
    }
    double length = norm > 0 ? pace * (target - bound) / norm : 0;
    for (int client = 0; client < bids.length; client++) {
      trial[client] = bids[client] + length * direction[client];
    }
    double reached = relaxation.solve(fates, trial);
    double[] unserved = relaxation.unserved;
    double agreement = 0;
    double newNorm = 0;
    for (int client = 0; client < bids.length; client++) {
      agreement += weights[client] * direction[client] * unserved[client];
      newNorm += weights[client] * unserved[client] * unserved[client];
    }
    // The mix that makes the direction shortest, within limits.
    double apart = norm - 2 * agreement + newNorm;
    double mix =
        apart > 0 ? Math.max(LEAST_MIX, Math.min(MOST_MIX, (norm - agreement) / apart)) : MOST_MIX;
    for (int client = 0; client < bids.length; client++) {
      direction[client] += mix * (unserved[client] - direction[client]);
    }
    for (int facility = 0; facility < closing.length; facility++) {
      closing[facility] += mix * ((relaxation.closes[facility] ? 1 : 0) - closing[facility]);
    }
    if (reached > bound) {
      double[] former = bids;
      bids = trial;
      trial = former;
      bound = reached;
      pace = agreement >= 0 ? Math.min(MOST_PACE, pace * FASTER) : pace;
    } else {
      pace *= SLOWER;
    }
  }
}
