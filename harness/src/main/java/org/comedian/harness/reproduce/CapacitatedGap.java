package org.comedian.harness.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.figures.Style;
import org.comedian.harness.report.Run;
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
    List<Series> series = new ArrayList<>();
    Medians.by(runs, Contender::of)
        .forEach(
            (contender, own) ->
                series.add(
                    Series.line(
                        contender.label(),
                        contender.look(),
                        Medians.along(own, "close").entrySet().stream()
                            .map(at -> worst(at.getKey(), at.getValue()))
                            .toList())));
    series.add(Series.level("1 + 2/e", Style.REFERENCE, LIMIT));
    Figure figure =
        Figure.of(
            "capacitated-gap",
            "The worst ratio over the repetitions on the decoy family of Theorem 4.2's gadget; the family is ours. Solvers that tie lie on one another. With capacities the schemes are heuristics, with no guarantee. "
                + "A hollow point is the best closure found when the time limit came. "
                + Words.modes(runs).orElse(""),
            Figure.Size.COLUMN,
            Axis.linear("k, which is ℓ"),
            Axis.linear(Words.axis("ratio")),
            series);
    List<String> ratios = new ArrayList<>();
    Medians.by(Objects.requireNonNull(byK.get(byK.lastKey())), Contender::of)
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

  /** A run without a closure makes the worst ratio unknown. */
  private static Point worst(double k, List<Run> runs) {
    Point point =
        Point.at(k, runs.stream().mapToDouble(run -> run.number("ratio")).max().orElseThrow())
            .withIdentity(runs.stream().anyMatch(Run::identity));
    return runs.stream().allMatch(run -> run.status() == Status.OK)
        ? point
        : point.as(Point.Evidence.CUT_SHORT);
  }
}
