package org.comedian.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.comedian.core.Tolerance;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureSpec;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.statistics.Quantiles;

/** Performance profiles and cactus plots, in which a run that did not finish never arrives. */
final class Profiles {
  private static final int MOST_MARKED = 15;

  private final Plot plot;
  private final Measure measure;

  private Profiles(FigureSpec spec, List<Run> all) {
    plot = new Plot(spec, all, "");
    measure = new Measure(spec.y());
  }

  static Figure profile(FigureSpec spec, List<Run> all) {
    Profiles profiles = new Profiles(spec, all);
    String noun = Words.noun(spec.y());
    Axis x =
        profiles.plot.x(noun + " / best " + noun + " on the instance", profiles.measure.effort());
    Axis y = profiles.plot.y("share of instances", false).including(0, 1);
    return profiles.figure(
        "Performance profile: the share of instances on which a solver is within a factor of the best "
            + noun
            + ".",
        x.including(1),
        y,
        profiles::shares);
  }

  static Figure cactus(FigureSpec spec, List<Run> all) {
    Profiles profiles = new Profiles(spec, all);
    Plot plot = profiles.plot;
    return profiles.figure(
        "Cactus plot: how many instances a solver finishes within a given "
            + Words.noun(spec.y())
            + " for each.",
        plot.x("instances finished", false),
        plot.y(Words.axis(spec.y()), plot.wide(spec.y())),
        profiles::counts);
  }

  private Figure figure(
      String lead, Axis x, Axis y, Function<Map<Config, double[]>, List<Series>> draw) {
    List<Panel> panels = new ArrayList<>();
    List<Run> shown = new ArrayList<>();
    Panels.one(plot)
        .forEach(
            (title, runs) -> {
              List<Run> common = Runs.common(runs, plot::seriesOf);
              shown.addAll(common);
              Map<Config, double[]> values = new LinkedHashMap<>();
              Runs.by(common, plot::seriesOf)
                  .forEach(
                      (key, members) ->
                          values.put(
                              key,
                              Runs.by(members, Run::instanceId).values().stream()
                                  .mapToDouble(this::value)
                                  .toArray()));
              panels.add(new Panel(title, x, y, draw.apply(values)));
            });
    long instances = Runs.instances(shown);
    long others = Runs.instances(plot.runs()) - instances;
    if (others > 0) {
      plot.remark(
          "Left out: " + Words.count(others, "instance") + " that not every solver has run on.");
    }
    plot.keep(shown);
    List<Run> unfinished =
        shown.stream().filter(run -> !run.finished() || !measure.has(run)).toList();
    if (!unfinished.isEmpty()) {
      plot.remark(
          "A run with no final "
              + Words.noun(measure.field())
              + " never arrives ("
              + Words.statuses(unfinished)
              + ").");
    }
    return plot.figure(
        lead,
        "It covers "
            + Words.count(instances, "instance")
            + ", each by the median of its repetitions"
            + (measure.effort() ? ", and ignores how good the answers are." : "."),
        panels);
  }

  private double value(List<Run> repetitions) {
    return Quantiles.median(
        repetitions.stream()
            .mapToDouble(
                run ->
                    run.finished() && measure.has(run)
                        ? measure.value(run)
                        : Double.POSITIVE_INFINITY)
            .toArray());
  }

  private List<Series> shares(Map<Config, double[]> values) {
    int instances = values.values().stream().mapToInt(each -> each.length).max().orElse(0);
    double[] best = new double[instances];
    Arrays.setAll(
        best, i -> values.values().stream().mapToDouble(each -> each[i]).min().orElseThrow());
    if (Arrays.stream(best).anyMatch(value -> value == 0)) {
      plot.remark("Where the best is 0, no other value is within any factor of it.");
    }
    Map<Config, double[]> factors = new LinkedHashMap<>();
    values.forEach(
        (key, each) ->
            factors.put(
                key,
                IntStream.range(0, instances)
                    .filter(i -> Double.isFinite(each[i]))
                    .mapToDouble(i -> Tolerance.equal(each[i], best[i]) ? 1 : each[i] / best[i])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray()));
    double widest = factors.values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    double end = widest > 1 ? StrictMath.pow(widest, 1.05) : 2;
    List<Series> series = new ArrayList<>();
    factors.forEach(
        (key, sorted) -> {
          NavigableMap<Double, Integer> reached = new TreeMap<>(Map.of(1.0, 0, end, sorted.length));
          IntStream.range(0, sorted.length).forEach(i -> reached.put(sorted[i], i + 1));
          series.add(
              Series.steps(
                  plot.label(key),
                  plot.look(key),
                  reached.entrySet().stream()
                      .map(step -> Point.at(step.getKey(), (double) step.getValue() / instances))
                      .toList()));
        });
    return series;
  }

  private List<Series> counts(Map<Config, double[]> values) {
    List<Series> series = new ArrayList<>();
    values.forEach(
        (key, each) -> {
          double[] sorted = Arrays.stream(each).filter(Double::isFinite).sorted().toArray();
          series.add(
              new Series(
                  plot.label(key),
                  plot.look(key),
                  each.length <= MOST_MARKED ? Series.Kind.LINE : Series.Kind.STEPS,
                  IntStream.range(0, sorted.length)
                      .mapToObj(i -> Point.at(i + 1, sorted[i]))
                      .toList()));
        });
    return series;
  }
}
