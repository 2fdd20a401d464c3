package org.comedian.harness.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that is worked out from a study's runs, before any of it is drawn or worded. */
record Analysis(
    Runs runs,
    List<String> axes,
    List<Summary> overall,
    List<Summary> byGroup,
    List<Comparison> comparisons,
    List<Fit> fits) {
  static Analysis of(Runs runs) {
    List<String> axes = DefaultFigures.axes(runs);
    return new Analysis(
        runs,
        axes,
        Summary.overall(runs),
        Summary.byGroup(runs),
        Comparison.all(runs),
        Fit.all(runs, axes));
  }

  /** The comparisons over all instances. */
  List<Comparison> comparisons(Measure measure) {
    return comparisons.stream()
        .filter(pair -> pair.scope().equals(Comparison.ALL) && pair.measure().equals(measure))
        .toList();
  }

  /** The finished run that is furthest from a proven optimum. */
  Optional<Run> worst() {
    return runs.all().stream()
        .filter(Measure.RATIO::counts)
        .max(Comparator.comparingDouble(Measure.RATIO::value));
  }
}
