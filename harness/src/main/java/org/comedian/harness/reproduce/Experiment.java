package org.comedian.harness.reproduce;

import java.util.List;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.TextTable;

/** One built-in study of {@code reproduce}, and how to read its runs. */
interface Experiment {
  /** The study's name at quick size, and its folder's at any size. */
  String name();

  String title();

  /** Whether its times are shown, so that its runs must have the machine to themselves. */
  boolean timed();

  Finding read(List<Run> runs);

  /** What a study shows. Every number and every comparison in it is computed from the runs. */
  record Finding(String sentence, List<Figure> figures, List<TextTable> tables) {}

  static List<Experiment> all() {
    return List.of(
        new TimeAgainstEpsilon(),
        new TimeAgainstClose(),
        new TimeAgainstFacilities(),
        new QualityAgainstEpsilon(),
        new ChanceAgainstTrials(),
        new CapacitatedGap());
  }
}
