package org.comedian.harness.bench;

import static org.comedian.harness.bench.Target.atLeast;
import static org.comedian.harness.bench.Target.atMost;
import static org.comedian.harness.bench.Target.shown;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The project's targets, as ratios within one run. A time that the run lacks is NaN, which leaves
 * out every target that needs it.
 */
final class Targets {
  private final List<Timing> timings;

  private Targets(List<Timing> timings) {
    this.timings = timings;
  }

  static List<Target> of(List<Timing> timings) {
    Targets run = new Targets(timings);
    return Stream.of(run.againstMip(), run.partition(), run.threads(), run.scale(), run.others())
        .flatMap(targets -> targets)
        .filter(target -> !Double.isNaN(target.measured()))
        .toList();
  }

  private Stream<Target> againstMip() {
    double[] leads =
        timings.stream()
            .filter(timing -> timing.is("speed.prove", Workloads.EXACT))
            .mapToDouble(exact -> lead("speed.prove", exact.value("file"), exact.value("close")))
            .toArray();
    return Stream.of(
        atLeast(
            10,
            "speed suite: faster mip / branch-and-bound, geometric mean",
            StatUtils.geometricMean(leads)),
        atLeast(
            1,
            "speed suite: faster mip / branch-and-bound, worst case",
            Arrays.stream(leads).min().orElse(Double.NaN)),
        atLeast(1, "capacitated: faster mip / branch-and-bound", lead("capacitated.prove")));
  }

  private Stream<Target> partition() {
    double small = seconds("partition.fast", PartitionBenchmark.SMALL);
    double bytes =
        timings.stream()
            .filter(timing -> timing.is("partition.fast"))
            .mapToDouble(Timing::bytes)
            .max()
            .orElse(Double.NaN);
    return Stream.of(
        atLeast(
            100,
            "one partition: plain / fast, 1,000 facilities",
            seconds("partition.plain", PartitionBenchmark.SMALL) / small),
        atMost(
            2,
            "one partition: 100,000 / 1,000 facilities",
            seconds("partition.fast", PartitionBenchmark.LARGE) / small),
        // JMH's own bookkeeping adds a fraction of a byte, and the least object has 16.
        atMost(0, "one partition: whole bytes allocated", Math.floor(bytes)));
  }

  private Stream<Target> threads() {
    return Stream.of(
            ThreadsBenchmark.EPAS, ThreadsBenchmark.COIN_TOSS, ThreadsBenchmark.ENUMERATION)
        .map(
            solver ->
                atLeast(
                    1.7,
                    "one thread / two: " + Workloads.name(solver),
                    seconds("threads.solve", solver, "1") / seconds("threads.solve", solver, "2")));
  }

  private Stream<Target> scale() {
    return Stream.of(ScaleBenchmark.TENFOLD, ScaleBenchmark.OWN)
        .flatMap(
            clients ->
                Stream.of(
                        ScaleBenchmark.GREEDY,
                        ScaleBenchmark.LOCAL_SEARCH,
                        Workloads.EXACT,
                        ScaleBenchmark.EPAS)
                    .flatMap(solver -> growth(solver, clients)));
  }

  private Stream<Target> growth(String solver, String clients) {
    String what = "ten times the size: " + Workloads.name(solver) + ", " + clients + " clients, ";
    return Stream.of(
        atMost(13, what + "with set-up", growth("scale.withSetUp", solver, clients)),
        atMost(13, what + "after set-up", growth("scale.afterSetUp", solver, clients)));
  }

  private double growth(String benchmark, String solver, String clients) {
    return seconds(benchmark, solver, clients, ScaleBenchmark.LARGE)
        / seconds(benchmark, solver, clients, ScaleBenchmark.SMALL);
  }

  private Stream<Target> others() {
    return Stream.of(
        atMost(
            12,
            "start-up: solve / java -version",
            seconds("startUp.solve") / seconds("startUp.javaVersion")),
        shown(
            "flow after a swap: afresh / repaired",
            seconds("flow.afresh") / seconds("flow.repaired")));
  }

  /** How many times faster branch-and-bound is than the faster backend, on one case. */
  private double lead(String benchmark, String... values) {
    Targets onCase =
        new Targets(timings.stream().filter(timing -> timing.is(benchmark, values)).toList());
    return Math.min(
            onCase.seconds(benchmark, Workloads.SCIP), onCase.seconds(benchmark, Workloads.HIGHS))
        / onCase.seconds(benchmark, Workloads.EXACT);
  }

  private double seconds(String benchmark, String... values) {
    return timings.stream()
        .filter(timing -> timing.is(benchmark, values))
        .mapToDouble(Timing::seconds)
        .findFirst()
        .orElse(Double.NaN);
  }
}
