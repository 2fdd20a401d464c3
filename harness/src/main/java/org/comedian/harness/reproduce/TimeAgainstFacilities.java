package org.comedian.harness.reproduce;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.comedian.core.Numbers;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Words;
import org.comedian.harness.statistics.Estimate;

/** Time against |F|, to find where the deterministic scheme overtakes enumeration. */
final class TimeAgainstFacilities implements Experiment {
  private static final String X = "facilities";

  @Override
  public String name() {
    return "facilities";
  }

  @Override
  public String title() {
    return "Time against |F|";
  }

  @Override
  public boolean timed() {
    return true;
  }

  @Override
  public Finding read(List<Run> runs) {
    String epsilon =
        runs.stream()
            .map(run -> run.text("epsilon"))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    String setting = "ℓ = " + runs.get(0).text("close") + " and ε = " + epsilon;
    Axis x = Axis.log(Words.axis(X));
    Figure figure =
        new Figure(
            "time-against-facilities",
            "The deterministic scheme against enumeration at "
                + setting
                + ", on uniform points that are their own clients. Points are medians over the repetitions, with 95% bootstrap intervals; a hollow one is a projection. "
                + "A ring marks the identity colouring, which is enumeration. "
                + Words.modes(runs).orElse(""),
            Figure.Size.FULL,
            List.of(
                new Panel(
                    "", x, Axis.log(Words.axis("seconds")), Medians.curves(runs, X, "seconds")),
                new Panel(
                    "", x, Axis.log("partitions or subsets"), Medians.curves(runs, X, "work"))));
    return new Finding(
        "At "
            + setting
            + ", tight epas with the polynomial colouring "
            + overtaking(runs, "work", "ahead of enumeration in work")
            + ", and "
            + overtaking(runs, "seconds", "ahead in time")
            + ".",
        List.of(figure),
        List.of());
  }

  /** From which size on the scheme's measured median stays below enumeration's. */
  private static String overtaking(List<Run> runs, String y, String ahead) {
    SortedMap<Double, List<Run>> bySize = Medians.along(runs, X);
    double from = Double.NaN;
    double lastBehind = Double.NaN;
    for (Map.Entry<Double, List<Run>> at : bySize.entrySet()) {
      if (median(at.getValue(), run -> Contender.of(run).polynomial(), y).exact()
          < median(at.getValue(), run -> run.text("solver").equals("enumeration"), y).value()) {
        from = Double.isNaN(from) ? at.getKey() : from;
      } else {
        from = Double.NaN;
        lastBehind = at.getKey();
      }
    }
    if (Double.isNaN(from)) {
      return "is not "
          + ahead
          + " at |F| = "
          + Numbers.exact(bySize.lastKey())
          + ", the largest size tried";
    }
    return "is "
        + ahead
        + " from |F| = "
        + Numbers.exact(from)
        + " on"
        + (Double.isNaN(lastBehind) ? "" : " (not at " + Numbers.exact(lastBehind) + ")");
  }

  private static Estimate median(List<Run> runs, Predicate<Run> whose, String y) {
    return Medians.of(runs.stream().filter(whose).toList(), y).plainMedian();
  }
}
