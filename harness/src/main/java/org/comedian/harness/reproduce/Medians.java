package org.comedian.harness.reproduce;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.report.Measure;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.statistics.Estimate;
import org.comedian.harness.statistics.PowerLaw;
import org.comedian.harness.statistics.Quantiles;
import org.comedian.harness.statistics.Sample;

/**
 * Medians over the repetitions at each point of a curve, which never hide a run that was cut short.
 */
final class Medians {
  static final String CAPTION =
      "Points are medians over the repetitions, with 95% bootstrap intervals; one that runs to the frame is left open by a time-out. Hollow points on dotted lines are not measurements: runs hit their time limit, and the value is projected from their planned work.";

  private Medians() {}

  static SortedMap<Double, List<Run>> along(Collection<Run> runs, String field) {
    return Runs.by(runs, run -> run.number(field));
  }

  /** A run that did not finish counts as a lower bound. */
  static Sample of(List<Run> runs, String field) {
    return new Measure(field).sample(runs);
  }

  /** A line for each contender; {@code y} is seconds or work. */
  static List<Series> curves(List<Run> runs, String x, String y) {
    return Runs.by(runs, Contender::of).entrySet().stream()
        .map(
            series ->
                Series.line(
                    series.getKey().label(),
                    series.getKey().look(),
                    along(series.getValue(), x).entrySet().stream()
                        .map(at -> point(at.getKey(), at.getValue(), y))
                        .toList()))
        .toList();
  }

  static Point point(double x, List<Run> runs, String y) {
    Estimate median = of(runs, y).median();
    Point point = Point.at(x, median.value()).within(median.low(), median.high());
    if (median.atLeast()) {
      double[] projected = runs.stream().mapToDouble(run -> projected(run, y)).sorted().toArray();
      point =
          Double.isFinite(projected[projected.length - 1])
              ? Point.at(x, Quantiles.ofSorted(projected, 0.5)).as(Point.Evidence.PROJECTED)
              : Point.at(x, median.value()).as(Point.Evidence.AT_LEAST);
    }
    return point.withIdentity(runs.stream().anyMatch(Run::identity));
  }

  static Optional<PowerLaw> fit(List<Run> runs, String x, String y) {
    return PowerLaw.fit(new Measure(y).samples(runs, x));
  }

  /** Such as "0.25 s", or "a projected 3.2 days". */
  static String time(Point point) {
    String prefix =
        switch (point.evidence()) {
          case MEASURED -> "";
          case PROJECTED -> "a projected ";
          case AT_LEAST, CUT_SHORT -> "at least ";
        };
    return prefix + time(point.y());
  }

  static String time(double seconds) {
    double days = seconds / 86_400;
    if (seconds < 1) {
      return seconds < 1e-3
          ? Numbers.rounded(seconds * 1e6, 2) + " µs"
          : Numbers.rounded(seconds * 1e3, 2) + " ms";
    }
    if (days < 2) {
      return seconds < 7200
          ? Numbers.rounded(seconds, 2) + " s"
          : Numbers.rounded(seconds / 3600, 2) + " hours";
    }
    return days < 730
        ? Numbers.rounded(days, 2) + " days"
        : Numbers.rounded(days / 365.25, 2) + " years";
  }

  /** At the pace the run kept. An adaptive run may stop at any moment, so it has no projection. */
  private static double projected(Run run, String y) {
    if (run.status() == Status.OK) {
      return run.number(y);
    }
    return run.text("mode").equals("adaptive")
        ? Double.NaN
        : run.number(y) * run.number("work_planned") / run.number("work");
  }
}
