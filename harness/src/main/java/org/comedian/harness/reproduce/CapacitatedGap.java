package org.comedian.harness.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Look;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.figures.Style;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.report.Words;

/** The ratios on Theorem 4.2's gadget, beside the theorem's 1 + 2/e. */
final class CapacitatedGap implements Experiment {
  private static final double LIMIT = 1 + 2 / Math.E;

  @Override
  public String name() {
    return "gap";
  }

  @Override
  public String title() {
    return "The gap with capacities";
  }

  @Override
  public boolean timed() {
    return false;
  }

  @Override
  public Finding read(List<Run> runs) {
    SortedMap<Double, List<Run>> byK = Medians.along(runs, "close");
    List<Contender> contenders = List.copyOf(Runs.by(runs, Contender::of).keySet());
    Figure figure =
        new Figure(
            "capacitated-gap",
            "The worst ratio over the repetitions on the decoy family of Theorem 4.2's gadget, where ℓ = k; the family is ours. With capacities the schemes are heuristics, with no guarantee. "
                + "A hollow point is the best closure found when the time limit came. "
                + Words.modes(runs).orElse(""),
            Figure.Size.FULL,
            byK.entrySet().stream()
                .map(at -> panel(at.getKey(), at.getValue(), contenders))
                .toList());
    List<String> ratios = new ArrayList<>();
    Runs.by(Objects.requireNonNull(byK.get(byK.lastKey())), Contender::of)
        .forEach(
            (contender, own) -> {
              Point worst = worst(0, own);
              ratios.add(
                  (Double.isNaN(worst.y()) ? "unknown" : Words.ratio(worst.y()))
                      + " for "
                      + contender.label()
                      + (worst.evidence() == Point.Evidence.MEASURED ? "" : " (cut short)"));
            });
    return new Finding(
        "On the decoy gadget at k = "
            + Numbers.exact(byK.lastKey())
            + ", the worst ratio is "
            + String.join(", ", ratios)
            + ", beside 1 + 2/e = "
            + Words.ratio(LIMIT)
            + ".",
        List.of(figure),
        List.of());
  }

  /** A row for each solver, since several tie. */
  private static Panel panel(double k, List<Run> runs, List<Contender> contenders) {
    List<Series> series = new ArrayList<>();
    series.add(Series.level("1 + 2/e", Style.REFERENCE, LIMIT));
    series.add(
        Series.level(
            "the decoys' ratio",
            Style.REFERENCE.with(Look.Dash.SOLID),
            1 + 2 * Math.pow(1 - 1 / k, k)));
    Runs.by(runs, Contender::of)
        .forEach(
            (contender, own) ->
                series.add(
                    Series.markers(
                        "", contender.look(), List.of(worst(contenders.indexOf(contender), own)))));
    Axis solvers = Axis.categories("", contenders.stream().map(Contender::label).toList());
    return new Panel("k = " + Numbers.exact(k), solvers, Axis.linear(Words.axis("ratio")), series)
        .transposed();
  }

  /** A run without a closure makes the worst ratio unknown. */
  private static Point worst(int row, List<Run> runs) {
    Point point =
        Point.at(row, runs.stream().mapToDouble(run -> run.number("ratio")).max().orElseThrow())
            .withIdentity(runs.stream().anyMatch(Run::identity));
    return runs.stream().allMatch(run -> run.status() == Status.OK)
        ? point
        : point.as(Point.Evidence.CUT_SHORT);
  }
}
