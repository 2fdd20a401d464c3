package org.comedian.harness.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;
import org.comedian.core.Labels;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import org.comedian.core.Tolerance;
import org.comedian.core.scheme.Mode;
import org.comedian.core.scheme.RandomPartitions;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.figures.Style;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.report.Words;

/**
 * The coin toss's chance of an answer within 1+ε, beside the bound that fixes its number of trials.
 */
final class ChanceAgainstTrials implements Experiment {
  private static final String X = "trials";

  @Override
  public String name() {
    return "trials";
  }

  @Override
  public String title() {
    return "The coin toss's chance against its trials";
  }

  @Override
  public boolean timed() {
    return false;
  }

  @Override
  public Finding read(List<Run> runs) {
    Run first = runs.get(0);
    RandomPartitions.Coin coin = coinOf(first);
    List<Series> series = new ArrayList<>();
    List<String> enough = new ArrayList<>();
    Runs.by(runs, run -> run.text("family"))
        .forEach(
            (family, own) -> {
              List<Point> points =
                  Medians.along(own, X).entrySet().stream()
                      .map(at -> chance(at.getKey(), at.getValue()))
                      .toList();
              series.add(Series.line(family, Style.nth(series.size()), points));
              enough.add(neverFailsFrom(points, coin) + " on " + family + " instances");
            });
    SortedMap<Double, List<Run>> trials = Medians.along(runs, X);
    series.add(
        Series.curve(
            "bound",
            Style.REFERENCE,
            trials.firstKey(),
            trials.lastKey(),
            count -> bound(coin, count)));
    String setting = "ℓ = " + first.text("close") + " and ε = " + first.text("epsilon");
    int repetitions = Runs.by(runs, run -> run.text("repetition")).size();
    Figure figure =
        Figure.of(
            "chance-against-trials",
            "The share of "
                + repetitions
                + " instances on which the tight coin toss came within 1+ε, at "
                + setting
                + ", with 95% Clopper-Pearson intervals. A run without an answer is a failure. "
                + "The bound is 1 − (1 − P) to the power of the trials, where P is the least chance of a good partition. "
                + Words.modes(runs).orElse(""),
            Figure.Size.COLUMN,
            Axis.log("trials"),
            Axis.linear("share within 1+ε").including(0, 1),
            series);
    return new Finding(
        "At "
            + setting
            + ", with "
            + repetitions
            + " runs at each number of trials, the tight coin toss was within 1+ε "
            + String.join(", and ", enough)
            + ".",
        List.of(figure),
        List.of());
  }

  private static RandomPartitions.Coin coinOf(Run run) {
    int close = (int) run.number("close");
    double epsilon = run.number("epsilon");
    Mode mode = Labels.parse(Mode.class, "mode", run.text("mode"));
    return RandomPartitions.Coin.of(
        mode, close, epsilon, mode.supportBound((int) run.number("facilities"), close, epsilon));
  }

  private static double bound(RandomPartitions.Coin coin, double trials) {
    return RandomPartitions.ofTrials(Math.round(trials), 0, coin, 0).confidence();
  }

  private static Point chance(double trials, List<Run> runs) {
    int within =
        (int)
            runs.stream()
                .filter(
                    run ->
                        run.status() == Status.OK
                            && Tolerance.atMost(run.number("ratio"), 1 + run.number("epsilon")))
                .count();
    Interval interval =
        BinomialConfidenceInterval.CLOPPER_PEARSON.fromErrorRate(runs.size(), within, 0.05);
    return Point.at(trials, (double) within / runs.size())
        .within(interval.getLowerBound(), interval.getUpperBound());
  }

  private static String neverFailsFrom(List<Point> points, RandomPartitions.Coin coin) {
    int from = points.size();
    while (from > 0 && points.get(from - 1).y() == 1) {
      from--;
    }
    Point shown = points.get(Math.min(from, points.size() - 1));
    String promised = " (the bound there is " + percent(bound(coin, shown.x())) + ")";
    return from < points.size()
        ? "every time from " + Numbers.exact(shown.x()) + " trials on" + promised
        : percent(shown.y()) + " of the time at " + Numbers.exact(shown.x()) + " trials" + promised;
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 3) + "%";
  }
}
