package org.comedian.harness.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.comedian.core.Status;
import org.comedian.core.Tolerance;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.figures.Style;
import org.comedian.harness.report.Cell;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.report.TextTable;
import org.comedian.harness.report.Words;

/** How near the optimum the schemes come, beside their promise and beside greedy. */
final class QualityAgainstEpsilon implements Experiment {
  @Override
  public String name() {
    return "quality";
  }

  @Override
  public String title() {
    return "Quality against ε";
  }

  @Override
  public boolean timed() {
    return true;
  }

  @Override
  public Finding read(List<Run> runs) {
    List<Run> schemes = runs.stream().filter(run -> !run.text("mode").isEmpty()).toList();
    List<Panel> panels = new ArrayList<>();
    for (String y : List.of("ratio", "delta_ratio")) {
      Runs.by(schemes, run -> run.text("mode"))
          .forEach((mode, own) -> panels.add(panel(mode, own, y)));
    }
    Figure figure =
        new Figure(
            "quality-against-epsilon",
            "The worst answer of both schemes at ℓ = "
                + runs.get(0).text("close")
                + ", over "
                + instances(runs)
                + " instances in all; epas is asked for the polynomial colouring. Families that tie lie on one another. "
                + "The promise 1+ε is about the cost, not about its rise Δ. "
                + String.join(" ", Words.caveats(schemes))
                + unrated(schemes),
            Figure.Size.FULL,
            panels);
    return new Finding(
        promise(schemes) + "; " + againstGreedy(runs) + ".", List.of(figure), List.of(table(runs)));
  }

  private static Panel panel(String mode, List<Run> runs, String y) {
    List<Series> series = new ArrayList<>();
    Runs.by(runs, QualityAgainstEpsilon::family)
        .forEach(
            (family, own) ->
                series.add(
                    Series.line(
                        family,
                        Style.nth(series.size()),
                        Medians.along(own, "epsilon").entrySet().stream()
                            .map(at -> Point.at(at.getKey(), worst(at.getValue(), y)))
                            .toList())));
    SortedMap<Double, List<Run>> epsilons = Medians.along(runs, "epsilon");
    series.add(
        Series.curve(
            "1+ε",
            Style.REFERENCE,
            epsilons.firstKey(),
            epsilons.lastKey(),
            epsilon -> 1 + epsilon));
    return new Panel(mode, Axis.log("ε"), Axis.log("worst " + Words.axis(y)), series);
  }

  private static String promise(List<Run> schemes) {
    long within =
        schemes.stream()
            .filter(
                run ->
                    rated(run) && Tolerance.atMost(run.number("ratio"), 1 + run.number("epsilon")))
            .count();
    long exact = optimal(schemes.stream().filter(Run::exactByColouring).toList());
    return "The schemes were within 1+ε in "
        + within
        + " of "
        + schemes.size()
        + " runs and optimal in "
        + optimal(schemes)
        + (exact == 0
            ? ""
            : " (" + exact + " of them with a colour for each facility, which makes epas exact)")
        + ", with a worst ratio of "
        + Words.ratio(worst(schemes, "ratio"))
        + " and a worst Δ/Δ(Opt) of "
        + Words.ratio(worst(schemes, "delta_ratio"));
  }

  /** Each instance counts once, with the tight schemes' best answer and their shortest time. */
  private static String againstGreedy(List<Run> runs) {
    List<Run> natural =
        runs.stream()
            .filter(run -> Set.of("euclidean", "graph").contains(run.text("family")) && rated(run))
            .toList();
    int compared = 0;
    int asGood = 0;
    int faster = 0;
    for (List<Run> rivals : Runs.by(natural, run -> run.text("instance_id")).values()) {
      List<Run> greedy =
          rivals.stream().filter(run -> run.text("solver").equals("greedy")).toList();
      List<Run> tight = rivals.stream().filter(run -> run.text("mode").equals("tight")).toList();
      if (!greedy.isEmpty() && !tight.isEmpty()) {
        compared++;
        asGood += Tolerance.atMost(least(greedy, "cost"), least(tight, "cost")) ? 1 : 0;
        faster += least(greedy, "seconds") < least(tight, "seconds") ? 1 : 0;
      }
    }
    return "of the "
        + compared
        + " Euclidean and graph instances, greedy was as cheap as the tight schemes' best answer on "
        + asGood
        + ", and faster than their fastest run on "
        + faster;
  }

  private static TextTable table(List<Run> runs) {
    List<List<Cell>> rows = new ArrayList<>();
    Runs.by(runs, Contender::of)
        .forEach(
            (contender, own) -> {
              Point time = Medians.point(0, own, "seconds");
              rows.add(
                  List.of(
                      Cell.text(contender.label()),
                      Cell.count(own.size()),
                      Cell.count(optimal(own)),
                      ratio(worst(own, "ratio")),
                      ratio(worst(own, "delta_ratio")),
                      Cell.number(Medians.time(time), time.y())));
            });
    return new TextTable(
        "Each solver over all families and every ε." + unrated(runs),
        List.of("solver", "runs", "optimal", "worst ratio", "worst Δ ratio", "median time"),
        rows);
  }

  private static String unrated(List<Run> runs) {
    List<Run> left = runs.stream().filter(run -> !rated(run)).toList();
    return left.isEmpty()
        ? ""
        : " Left out of the worst values, for want of a finished answer or a proven optimum: "
            + Words.statuses(left)
            + ".";
  }

  private static String family(Run run) {
    String family = run.text("family");
    return family.equals("euclidean") && run.number("clients") != run.number("facilities")
        ? "euclidean, " + run.text("clients") + " clients"
        : family;
  }

  private static boolean rated(Run run) {
    return run.status() == Status.OK && !Double.isNaN(run.number("ratio"));
  }

  private static long instances(List<Run> runs) {
    return runs.stream().map(run -> run.text("instance_id")).distinct().count();
  }

  private static long optimal(List<Run> runs) {
    return runs.stream()
        .filter(run -> rated(run) && Tolerance.equal(run.number("ratio"), 1))
        .count();
  }

  private static double worst(List<Run> runs, String field) {
    return runs.stream()
        .filter(QualityAgainstEpsilon::rated)
        .mapToDouble(run -> run.number(field))
        .max()
        .orElse(Double.NaN);
  }

  private static double least(List<Run> runs, String field) {
    return runs.stream().mapToDouble(run -> run.number(field)).min().orElseThrow();
  }

  private static Cell ratio(double value) {
    return Cell.number(Words.ratio(value), value);
  }
}
