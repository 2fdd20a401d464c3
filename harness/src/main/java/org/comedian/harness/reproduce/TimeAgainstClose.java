package org.comedian.harness.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.comedian.core.Numbers;
import org.comedian.harness.figures.Axis;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.Panel;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Words;

/** Time against ℓ, for every solver. */
final class TimeAgainstClose implements Experiment {
  @Override
  public String name() {
    return "close";
  }

  @Override
  public String title() {
    return "Time against ℓ";
  }

  @Override
  public boolean timed() {
    return true;
  }

  @Override
  public Finding read(List<Run> runs) {
    SortedMap<Double, List<Run>> byClose = Medians.along(runs, "close");
    double largest = byClose.lastKey();
    List<String> times =
        Medians.curves(Objects.requireNonNull(byClose.get(largest)), "close", "seconds").stream()
            .filter(series -> Double.isFinite(series.points().get(0).y()))
            .sorted(Comparator.comparingDouble(series -> series.points().get(0).y()))
            .map(series -> Medians.time(series.points().get(0)) + " for " + series.label())
            .toList();
    String epsilons =
        runs.stream()
            .filter(run -> !run.text("mode").isEmpty())
            .map(run -> run.text("epsilon"))
            .distinct()
            .collect(Collectors.joining(", "));
    String setting =
        runs.get(0).text("facilities")
            + " uniform points that are their own clients, with ε = "
            + epsilons;
    // Apart, since the projections would flatten all that finishes.
    Map<Boolean, List<Run>> fixedWork =
        runs.stream()
            .collect(
                Collectors.partitioningBy(
                    run ->
                        run.text("mode").equals("tight")
                            || run.text("solver").equals("enumeration")));
    Axis x = Axis.linear(Words.axis("close"));
    Axis y = Axis.log(Words.axis("seconds"));
    Figure figure =
        new Figure(
            "time-against-close",
            "Time against ℓ on "
                + setting
                + ". The right panel enlarges the solvers whose work depends on the instance. "
                + Medians.CAPTION
                + " A ring marks the identity colouring, which is enumeration. "
                + Words.modes(runs).orElse(""),
            Figure.Size.FULL,
            List.of(
                new Panel("all solvers", x, y.apart(), Medians.curves(runs, "close", "seconds")),
                new Panel(
                    "without tight and enumeration",
                    x,
                    y.apart(),
                    Medians.curves(
                        Objects.requireNonNull(fixedWork.get(false)), "close", "seconds"))));
    return new Finding(
        "At ℓ = "
            + Numbers.exact(largest)
            + " on "
            + setting
            + ", the median time is "
            + String.join(", ", times)
            + ".",
        List.of(figure),
        List.of());
  }
}
