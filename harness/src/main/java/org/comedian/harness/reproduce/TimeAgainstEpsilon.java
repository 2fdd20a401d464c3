package org.comedian.harness.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.report.Cell;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.report.TextTable;
import org.comedian.harness.report.Words;
import org.comedian.harness.statistics.PowerLaw;

/** Time and work against 1/ε, with the fitted exponents beside the predicted ones. */
final class TimeAgainstEpsilon implements Experiment {
  private static final String X = "1/epsilon";

  @Override
  public String name() {
    return "epsilon";
  }

  @Override
  public String title() {
    return "Time and work against 1/ε";
  }

  @Override
  public boolean timed() {
    return true;
  }

  @Override
  public Finding read(List<Run> runs) {
    return new Finding(
        sentence(runs),
        List.of(figure(runs, "seconds", "time"), figure(runs, "work", "work")),
        List.of(slopes(runs)));
  }

  private static String sentence(List<Run> runs) {
    List<String> slopes = new ArrayList<>();
    List<String> unfitted = new ArrayList<>();
    Medians.along(tightCoinToss(runs), "close")
        .forEach(
            (close, at) ->
                Medians.fit(at, X, "seconds")
                    .ifPresentOrElse(
                        fit ->
                            slopes.add(
                                Words.exponent(fit.exponent()) + " at ℓ = " + Numbers.exact(close)),
                        () -> unfitted.add(Numbers.exact(close))));
    String growth =
        slopes.isEmpty()
            ? "Too few runs of the tight coin toss finished to fit a slope"
            : "The tight coin toss's time grows as 1/ε to the power "
                + String.join(", ", slopes)
                + ", against a predicted ℓ"
                + (unfitted.isEmpty()
                    ? ""
                    : " (too few runs finished for a slope at ℓ = "
                        + String.join(", ", unfitted)
                        + ")");
    List<Run> paper =
        runs.stream()
            .filter(run -> Contender.of(run).equals(new Contender("coin-toss", "paper", false)))
            .toList();
    if (paper.isEmpty()) {
      return growth + ".";
    }
    SortedMap<Double, List<Run>> byClose = Medians.along(paper, "close");
    SortedMap<Double, List<Run>> byEpsilon =
        Medians.along(Objects.requireNonNull(byClose.get(byClose.lastKey())), "epsilon");
    Point dearest =
        Medians.point(0, Objects.requireNonNull(byEpsilon.get(byEpsilon.firstKey())), "seconds");
    return growth
        + "; with the paper's constants, the coin toss takes "
        + Medians.time(dearest)
        + " at ℓ = "
        + Numbers.exact(byClose.lastKey())
        + " and ε = "
        + Numbers.exact(byEpsilon.firstKey())
        + ".";
  }

  private static Figure figure(List<Run> runs, String y, String noun) {
    List<Panel> panels = new ArrayList<>();
    Axis yAxis = Axis.log(y.equals("work") ? "partitions" : Words.axis(y)).apart();
    Runs.by(runs, run -> run.text("mode"))
        .forEach(
            (mode, own) ->
                Medians.along(own, "close")
                    .forEach(
                        (close, at) ->
                            panels.add(
                                new Panel(
                                    panelTitle(mode, close, at, y),
                                    Axis.log("1/ε").apart(),
                                    yAxis,
                                    Medians.curves(at, X, y)))));
    String caption =
        "The schemes' "
            + noun
            + " against 1/ε, on "
            + runs.get(0).text("facilities")
            + " uniform points that are their own clients. "
            + "A panel's title gives the slope fitted to the coin toss's measured points, where there are three, and in brackets the limit predicted for small ε. "
            + Medians.CAPTION
            + " A ring marks the identity colouring, which is enumeration. "
            + Words.modes(runs).orElse("");
    return new Figure(noun + "-against-epsilon", caption, Figure.Size.FULL, panels);
  }

  private static String panelTitle(String mode, double close, List<Run> runs, String y) {
    List<Run> coinToss =
        runs.stream().filter(run -> run.text("solver").equals("coin-toss")).toList();
    return mode
        + ", ℓ = "
        + Numbers.exact(close)
        + Medians.fit(coinToss, X, y)
            .map(
                fit ->
                    ": slope " + Words.exponent(fit.exponent()) + " (" + Numbers.exact(close) + ")")
            .orElse("");
  }

  private static TextTable slopes(List<Run> runs) {
    List<List<Cell>> rows = new ArrayList<>();
    Runs.by(runs, Contender::of)
        .forEach(
            (contender, own) ->
                Medians.along(own, "close")
                    .forEach(
                        (close, at) -> {
                          long finished =
                              at.stream().filter(run -> run.status() == Status.OK).count();
                          double predicted = predicted(contender, close, at);
                          rows.add(
                              List.of(
                                  Cell.text(contender.label()),
                                  Cell.number(Numbers.exact(close), close),
                                  Cell.number(finished + " of " + at.size(), (double) finished),
                                  slope(Medians.fit(at, X, "seconds")),
                                  slope(Medians.fit(at, X, "work")),
                                  Cell.number(
                                      Double.isNaN(predicted) ? "–" : Numbers.exact(predicted),
                                      predicted)));
                        }));
    return new TextTable(
        "Exponents of 1/ε, fitted to the measured medians alone, with 95% intervals; a fit needs three. The prediction is the limit of the work as ε shrinks: "
            + "0 for the identity colouring, and none where a series changes its colouring. Time includes the local search that guesses the optimum, which flattens the slope of short runs.",
        List.of("solver", "ℓ", "finished", "slope in time", "slope in work", "predicted"), rows);
  }

  /**
   * The polynomial family has about N^(ℓ+1) partitions, and N is r² for the paper and ℓ·r for us.
   */
  private static double predicted(Contender contender, double close, List<Run> runs) {
    if (contender.solver().equals("coin-toss")) {
      return close;
    }
    if (runs.stream().anyMatch(Run::identity)) {
      return runs.stream().allMatch(Run::identity) ? 0 : Double.NaN;
    }
    return (close + 1) * (contender.mode().equals("paper") ? 2 : 1);
  }

  private static Cell slope(Optional<PowerLaw> fit) {
    return fit.map(
            law ->
                Cell.number(
                    Words.exponent(law.exponent()) + " " + Words.interval(law), law.exponent()))
        .orElse(Cell.text("–"));
  }

  private static List<Run> tightCoinToss(List<Run> runs) {
    return runs.stream()
        .filter(run -> Contender.of(run).equals(Contender.TIGHT_COIN_TOSS))
        .toList();
  }
}
