package org.comedian.harness.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.comedian.core.Numbers;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureFiles;
import org.comedian.harness.figures.Point;
import org.comedian.harness.figures.Series;
import org.comedian.harness.figures.Style;
import org.comedian.harness.io.CsvFile;

/** The timings of a run, and its targets, as text, tables and figures. */
final class BenchReport {
  private static final int DIGITS = 3;
  private static final String UNMEASURED =
      "One iteration each, with no warm-up: these times measure nothing.";

  private final List<Timing> timings;
  private final boolean quick;
  private final List<Target> targets;

  /** A quick run has no targets, since its ratios are noise. */
  BenchReport(List<Timing> timings, boolean quick) {
    this.timings = timings;
    this.quick = quick;
    targets = quick ? List.of() : Targets.of(timings);
  }

  void print(PrintWriter out) {
    String row = "%-" + widest(timings.stream().map(Timing::label).toList()) + "s  %12s  %14s%n";
    out.printf(Locale.ROOT, row, "benchmark", "time", "bytes");
    for (Timing timing : timings) {
      out.printf(
          Locale.ROOT,
          row,
          timing.label(),
          time(timing.seconds()),
          Numbers.rounded(Math.floor(timing.bytes()), DIGITS));
    }
    if (quick) {
      out.printf("%n%s%n", UNMEASURED);
    } else if (!targets.isEmpty()) {
      String line =
          "%-" + widest(targets.stream().map(Target::what).toList()) + "s  %9s  %-12s  %s%n";
      out.printf(Locale.ROOT, "%n" + line, "target", "measured", "goal", "verdict");
      for (Target target : targets) {
        out.printf(
            Locale.ROOT,
            line,
            target.what(),
            Numbers.rounded(target.measured(), DIGITS),
            target.goal(),
            target.verdict());
      }
    }
  }

  void write(Path folder) throws IOException {
    CsvFile.write(
        folder.resolve("bench.csv"),
        List.of(
            "benchmark",
            "parameters",
            "seconds",
            "least_seconds",
            "most_seconds",
            "iterations",
            "bytes"),
        timings.stream()
            .map(
                t ->
                    List.of(
                        t.benchmark(),
                        t.parameters(),
                        t.seconds(),
                        t.least(),
                        t.most(),
                        t.iterations(),
                        t.bytes()))
            .toList());
    CsvFile.write(
        folder.resolve("targets.csv"),
        List.of("target", "measured", "goal", "verdict"),
        targets.stream().map(t -> List.of(t.what(), t.measured(), t.goal(), t.verdict())).toList());
    for (String group : timings.stream().map(Timing::group).distinct().toList()) {
      FigureFiles.write(figure(group), folder.resolve("figures"));
    }
  }

  private Figure figure(String group) {
    List<Timing> rows = timings.stream().filter(timing -> timing.group().equals(group)).toList();
    List<Point> medians =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    Point.at(rows.get(row).seconds(), row)
                        .within(rows.get(row).least(), rows.get(row).most()))
            .toList();
    boolean oneBenchmark = rows.stream().map(Timing::benchmark).distinct().count() == 1;
    List<String> labels =
        rows.stream()
            .map(row -> oneBenchmark && !row.choices().isEmpty() ? row.values() : row.label())
            .toList();
    return Figure.of(
        group,
        quick ? UNMEASURED : "The time of one call: the median and the range of JMH's iterations.",
        Figure.Size.FULL,
        Axis.log(quick ? "time of one call, not warmed up (s)" : "time of one call (s)"),
        Axis.categories("", labels),
        List.of(Series.markers("", Style.nth(0), medians)));
  }

  private static int widest(List<String> cells) {
    return cells.stream().mapToInt(String::length).max().orElse(1);
  }

  private static String time(double seconds) {
    double value = seconds;
    for (String unit : List.of("s ", "ms", "µs")) {
      if (value >= 1) {
        return Numbers.rounded(value, DIGITS) + " " + unit;
      }
      value *= 1000;
    }
    return Numbers.rounded(value, DIGITS) + " ns";
  }
}
