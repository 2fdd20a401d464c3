package org.comedian.harness.runner;

import java.util.Objects;
import org.comedian.core.Solution;
import org.comedian.harness.results.Known;
import org.comedian.harness.results.Outcome;
import org.comedian.harness.results.Ratios;
import org.jspecify.annotations.Nullable;

/** Compares a valid answer with the optimum. */
record Qualities(Known known, double baseCost, int clients) {
  static Outcome.Quality unanswered(Known known) {
    return new Outcome.Quality(known.optimum(), boundOf(known), null, null, null, null);
  }

  Outcome.Quality ofCostAlone(@Nullable Double cost) {
    return compare(cost, known.optimum(), boundOf(known), null, null);
  }

  /** Only a run that {@code finished} has a guarantee; a certain one of 1 proves the optimum. */
  Outcome.Quality believing(Solution said, boolean finished, @Nullable Double cost) {
    Double guarantee = finished ? said.guarantee() : null;
    Double confidence =
        guarantee == null ? null : Objects.requireNonNullElse(said.confidence(), 1.0);
    Double optimum = known.optimum();
    if (optimum == null && guarantee != null && guarantee == 1 && Faults.isCertain(said)) {
      optimum = cost;
    }
    Double bound = said.lowerBound();
    if (bound == null || !Double.isFinite(bound)) {
      bound = boundOf(known);
    } else {
      // Within the tolerance it may lie above a cost, which no bound should be seen to do.
      bound = Math.min(bound, cost == null ? known.upper() : Math.min(cost, known.upper()));
    }
    return compare(cost, optimum, bound, guarantee, confidence);
  }

  private static @Nullable Double boundOf(Known known) {
    return known.settled() || known.lower() == 0 ? null : known.lower();
  }

  private Outcome.Quality compare(
      @Nullable Double cost,
      @Nullable Double optimum,
      @Nullable Double bound,
      @Nullable Double guarantee,
      @Nullable Double confidence) {
    if (cost == null || optimum == null) {
      return new Outcome.Quality(optimum, bound, null, null, guarantee, confidence);
    }
    Ratios ratios = Ratios.of(cost, optimum, baseCost, clients);
    return new Outcome.Quality(
        optimum, bound, ratios.ratio(), ratios.deltaRatio(), guarantee, confidence);
  }
}
