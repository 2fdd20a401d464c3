package org.comedian.harness.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureSpec;
import org.comedian.harness.figures.Look;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Point.Evidence;
import org.comedian.harness.figures.Series;
import org.comedian.harness.statistics.Estimate;
import org.comedian.harness.statistics.Sample;

/** Scaling curves, and the front of quality against effort. */
final class Curves {
  /** A bootstrap interval of a median reaches 95% only from this many data sets on. */
  private static final int ENOUGH_FOR_INTERVALS = 6;

  private static final int MOST_FRONTS = 6;

  private final Plot plot;
  private final Measure y;
  private final IntSummaryStatistics sizes = new IntSummaryStatistics();
  private boolean fewUnits;

  private Curves(Plot plot) {
    this.plot = plot;
    y = new Measure(plot.spec().y());
  }

  static Figure scaling(FigureSpec spec, List<Run> runs) {
    return new Curves(new Plot(spec, runs, spec.x())).scaling(spec.x());
  }

  static Figure front(FigureSpec spec, List<Run> runs) {
    return new Curves(new Plot(spec, runs, "epsilon")).front(new Measure(spec.x()));
  }

  private Figure scaling(String x) {
    boolean ofSolver =
        x.endsWith("epsilon")
            || plot.runs().stream().anyMatch(run -> run.setting().values().containsKey(x));
    if (!ofSolver) {
      keepGroupsThatVary(x);
    }
    List<String> names =
        plot.runs().stream().anyMatch(run -> Double.isNaN(run.number(x)) && !run.text(x).isEmpty())
            ? plot.categories(x).stream().filter(name -> !name.isEmpty()).toList()
            : List.of();
    Function<Run, Double> position =
        run ->
            names.isEmpty()
                ? run.number(x)
                : run.text(x).isEmpty() ? Double.NaN : names.indexOf(run.text(x));
    Axis across =
        plot.x(
            Words.axis(x),
            plot.wide(x)
                || (x.endsWith("epsilon")
                    && plot.runs().stream().noneMatch(run -> run.number(x) == 0)));
    across = names.isEmpty() ? across.apart() : Axis.categories(across.label(), names);
    Axis up =
        plot.y(Words.axis(y.field()), plot.wide(y.field())).including(y.ratio() ? 1 : Double.NaN);
    List<Panel> panels = new ArrayList<>();
    for (Map.Entry<String, List<Run>> panel :
        Panels.finest(plot, parts -> ofSolver || parts.stream().allMatch(part -> varies(part, x)))
            .entrySet()) {
      List<Series> series = new ArrayList<>();
      Runs.by(panel.getValue(), plot::seriesOf)
          .forEach(
              (key, members) -> {
                NavigableMap<Double, List<Run>> points = Runs.by(members, position);
                List<Run> unplaced = points.remove(Double.NaN);
                if (unplaced != null && unplaced.stream().anyMatch(y::has)) {
                  series.add(level(key, unplaced, x));
                }
                if (!points.isEmpty()) {
                  series.add(
                      new Series(
                          plot.label(key),
                          plot.look(key),
                          names.isEmpty() ? Series.Kind.LINE : Series.Kind.MARKERS,
                          points.entrySet().stream()
                              .filter(point -> point.getValue().stream().anyMatch(y::has))
                              .map(point -> point(point.getKey(), point.getValue(), Sample::median))
                              .toList()));
                  notePooling(points.values(), x, names.isEmpty());
                }
              });
      panels.add(new Panel(panel.getKey(), across, up, series));
    }
    return finish(
        Words.capital(Words.noun(y.field())) + " against " + Words.noun(x) + ".",
        "Points are medians",
        panels);
  }

  private Figure front(Measure x) {
    Axis across = plot.x(Words.axis(x.field()), plot.wide(x.field()));
    Axis up =
        plot.y(Words.axis(y.field()), plot.wide(y.field()))
            .including(y.ratio() ? 1 : Double.NaN)
            .apart();
    List<Panel> panels = new ArrayList<>();
    Panels.finest(
            plot,
            parts ->
                parts.size() <= MOST_FRONTS
                    && parts.stream().noneMatch(part -> varies(part, "family")))
        .forEach(
            (title, runs) -> {
              List<Series> series = new ArrayList<>();
              Runs.by(runs, plot::seriesOf)
                  .forEach(
                      (key, members) -> {
                        NavigableMap<Double, List<Run>> byEpsilon =
                            Runs.by(members, run -> -run.number("epsilon"));
                        List<Point> points = new ArrayList<>();
                        for (List<Run> point : byEpsilon.values()) {
                          if (point.stream().anyMatch(y::has)) {
                            Point drawn =
                                point(
                                    x.sample(point).plainMedian().value(),
                                    point,
                                    Sample::geometricMean);
                            String epsilon = point.get(0).text("epsilon");
                            points.add(drawn.named(byEpsilon.size() > 1 ? epsilon : ""));
                          }
                        }
                        series.add(
                            new Series(
                                plot.label(key),
                                plot.look(key),
                                byEpsilon.size() > 1 ? Series.Kind.LINE : Series.Kind.MARKERS,
                                points));
                        notePooling(byEpsilon.values(), "epsilon", true);
                      });
              panels.add(new Panel(title, across, up, series));
            });
    if (x.effort() && plot.runs().stream().anyMatch(Run::cutShort)) {
      plot.remark("A hollow point may belong further right.");
    }
    plot.remark(
        "Lines join a solver's values of ε, which are written beside the points where there is room.");
    return finish(
        Words.capital(Words.noun(y.field()))
            + " against median "
            + Words.noun(x.field())
            + "; the lower left is best.",
        "Heights are geometric means",
        panels);
  }

  private Point point(double x, List<Run> runs, Function<Sample, Estimate> statistic) {
    Sample sample = y.sample(runs);
    boolean unfinished = y.quality() && runs.stream().anyMatch(Run::cutShort);
    if (sample.size() == 0) {
      sample = new Sample(runs.stream().filter(y::has).map(y::observe).toList());
    }
    Estimate estimate = statistic.apply(sample);
    sizes.accept(sample.size());
    if (y.effort() && !estimate.atLeast() && Double.isInfinite(estimate.high())) {
      plot.remark("An interval that runs to the frame is left open by a time-out.");
    }
    fewUnits |= sample.units() > 1 && sample.units() < ENOUGH_FOR_INTERVALS;
    return Point.at(x, estimate.value())
        .within(estimate.low(), estimate.high())
        .as(
            estimate.atLeast()
                ? Evidence.AT_LEAST
                : unfinished ? Evidence.CUT_SHORT : Evidence.MEASURED)
        .withIdentity(runs.stream().anyMatch(Run::identity));
  }

  /** A solver that x does not concern. */
  private Series level(Config key, List<Run> runs, String x) {
    Point median = point(0, runs, Sample::plainMedian);
    plot.remark(
        "Horizontal lines are the medians of solvers that have no " + Words.symbol(x) + ".");
    return switch (median.evidence()) {
      case MEASURED -> Series.level(plot.label(key), plot.look(key), median.y());
      case AT_LEAST ->
          Series.level(
              plot.label(key) + " (timed out: at least)",
              plot.look(key).with(Look.Dash.DOTTED),
              median.y());
      default ->
          Series.level(
              plot.label(key) + " (some cut short)",
              plot.look(key).with(Look.Dash.DOTTED),
              median.y());
    };
  }

  /** A group with one value of x has no curve, and would bend the curves it was pooled with. */
  private void keepGroupsThatVary(String x) {
    Set<Run> varying = new HashSet<>();
    for (List<Run> family : Runs.by(plot.runs(), run -> run.text("family")).values()) {
      List<List<Run>> curves =
          Runs.by(family, run -> run.group().without(x)).values().stream()
              .filter(group -> varies(group, x))
              .toList();
      // The size of a file or a graph is no parameter of it, and varies only from group to group.
      (curves.isEmpty() && varies(family, x) ? List.of(family) : curves).forEach(varying::addAll);
    }
    Predicate<Run> wanted = varying.isEmpty() ? run -> !run.text(x).isEmpty() : varying::contains;
    long others = Runs.count(plot.runs(), wanted.negate());
    if (others > 0) {
      plot.remark(
          "Instances on which "
              + Words.symbol(x)
              + " is not varied are left out ("
              + Words.count(others, "run")
              + ").");
      plot.keep(plot.runs().stream().filter(wanted).toList());
    }
  }

  private void notePooling(Collection<List<Run>> points, String x, boolean joined) {
    Set<Set<Config>> mixes =
        points.stream()
            .map(
                point ->
                    point.stream().map(run -> run.group().without(x)).collect(Collectors.toSet()))
            .collect(Collectors.toSet());
    plot.notePooling(points, "Points");
    if (joined && mixes.size() > 1) {
      plot.remark("The instances differ along a curve in more than " + Words.symbol(x) + ".");
    }
  }

  private Figure finish(String lead, String statistic, List<Panel> panels) {
    long cutShort = Runs.count(plot.runs(), Run::cutShort);
    if (cutShort > 0 && (y.effort() || y.quality())) {
      plot.remark(
          "Of the runs, "
              + cutShort
              + " hit a limit"
              + (y.effort()
                  ? "; they count as taking at least as long as they ran, and a median that depends on them is hollow."
                  : "; a point with such a run is hollow, and shows the finished runs, or the best answers so far if none finished."));
    }
    plot.leaveOut(run -> !y.has(run) && !y.counts(run), "with no " + Words.noun(y.field()));
    String method = "";
    if (sizes.getCount() > 0) {
      method =
          sizes.getMax() == 1
              ? "Each point is one run."
              : statistic
                  + " of "
                  + (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ")
                  + sizes.getMax()
                  + " runs, with 95% bootstrap intervals"
                  + (fewUnits ? " (too narrow with fewer than six data sets)." : ".");
    }
    return plot.figure(lead, method, panels);
  }

  private static boolean varies(List<Run> runs, String field) {
    return runs.stream()
            .map(run -> run.text(field))
            .filter(text -> !text.isEmpty())
            .distinct()
            .limit(2)
            .count()
        > 1;
  }
}
