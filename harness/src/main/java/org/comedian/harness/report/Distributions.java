package org.comedian.harness.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureSpec;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Point.Evidence;
import org.comedian.harness.figures.Series;

/** Every value of a measure, in one row for each solver setting or for each value of x. */
final class Distributions {
  private Distributions() {}

  static Figure of(FigureSpec spec, List<Run> all) {
    Plot plot = new Plot(spec, all, spec.x());
    Measure y = new Measure(spec.y());
    boolean bySeries = spec.x().isEmpty();
    Function<Run, String> category =
        run -> bySeries ? plot.label(plot.seriesOf(run)) : run.text(spec.x());
    List<String> names =
        bySeries
            ? Runs.by(plot.runs(), plot::seriesOf).keySet().stream().map(plot::label).toList()
            : plot.categories(spec.x());
    Axis values = plot.y(Words.axis(y.field()), plot.wide(y.field()));
    Axis floored = y.ratio() ? values.including(1) : values;
    // Families differ by orders of magnitude, but panels that the study chose are there to compare.
    Axis along = y.ratio() && spec.panels().isEmpty() ? floored.apart() : floored;
    Axis categories =
        Axis.categories(
            plot.x(bySeries ? "" : Words.axis(spec.x()), false).label(),
            names.stream().map(name -> name.isEmpty() ? "none" : name).toList());

    List<Panel> panels = new ArrayList<>();
    Panels.byFamily(plot)
        .forEach(
            (title, runs) -> {
              List<Series> series = new ArrayList<>();
              Runs.by(runs, plot::seriesOf)
                  .forEach(
                      (key, members) ->
                          series.add(
                              Series.distribution(
                                  plot.label(key),
                                  plot.look(key),
                                  members.stream()
                                      .filter(y::has)
                                      .sorted(Comparator.comparingDouble(y::value))
                                      .map(
                                          run -> {
                                            int index = names.indexOf(category.apply(run));
                                            return (bySeries
                                                    ? Point.at(y.value(run), index)
                                                    : Point.at(index, y.value(run)))
                                                .as(evidence(run, y));
                                          })
                                      .toList())));
              for (List<Run> members : Runs.by(runs, plot::seriesOf).values()) {
                plot.notePooling(Runs.by(members, category).values(), "Boxes");
              }
              panels.add(
                  new Panel(
                      title, bySeries ? along : categories, bySeries ? categories : along, series));
            });
    long cutShort = Runs.count(plot.runs(), run -> run.cutShort() && y.has(run));
    if (cutShort > 0 && (y.effort() || y.quality())) {
      plot.remark(
          "Hollow markers are the "
              + Words.count(cutShort, "run")
              + " that hit a limit"
              + (y.effort()
                  ? ", which are lower bounds, as are the parts of a box that reach them."
                  : ", at their best answer so far; the boxes are of finished runs."));
    }
    plot.leaveOut(
        run -> !y.has(run),
        y.ratio() ? "with no answer or no proven optimum" : "with no " + Words.noun(y.field()));
    return plot.figure(
        Words.capital(Words.noun(y.field()))
            + (!bySeries
                ? " by " + Words.noun(spec.x())
                : spec.series().isEmpty() || spec.series().contains("solver") ? " by solver" : "")
            + (y.equals(Measure.DELTA_RATIO) ? ", where Δ is the cost that closing adds." : "."),
        "Boxes show the median and quartiles, whiskers the extremes, and dots single runs (at most 40 to a box).",
        panels);
  }

  private static Evidence evidence(Run run, Measure y) {
    if (!run.cutShort() || !(y.effort() || y.quality())) {
      return Evidence.MEASURED;
    }
    return y.effort() ? Evidence.AT_LEAST : Evidence.CUT_SHORT;
  }
}
