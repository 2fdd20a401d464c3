package org.comedian.harness.bench;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Lists and runs the benchmarks, under short names: ScaleBenchmark.withSetUp is scale.withSetUp.
 */
final class Jmh {
  private static final String PREFIX = Jmh.class.getPackageName() + ".";

  private final SortedMap<String, String> methods = new TreeMap<>();

  Jmh() {
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(silent(), List.of())) {
      String name = entry.getUsername().substring(PREFIX.length()).replace("Benchmark.", ".");
      methods.put(Character.toLowerCase(name.charAt(0)) + name.substring(1), entry.getUsername());
    }
  }

  List<String> names() {
    return List.copyOf(methods.keySet());
  }

  /** Runs one benchmark at all its parameters. JMH's own output goes to {@code log}. */
  List<Timing> run(String name, boolean quick, @Nullable Path data, PrintStream log)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(methods.get(name)) + "$")
            .timeUnit(TimeUnit.NANOSECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    if (quick) {
      options
          .warmupIterations(0)
          .measurementIterations(1)
          .measurementTime(TimeValue.milliseconds(1));
    }
    // Starting JVMs would be most of a quick run; only the limit on the heap needs one.
    if (quick && !name.startsWith("scale.")) {
      options.forks(0);
    }
    if (data != null) {
      options.param(SpeedBenchmark.DATA, data.toAbsolutePath().toString());
    }
    Runner runner =
        new Runner(
            options.build(), OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL));
    return runner.run().stream().map(result -> timing(name, result)).toList();
  }

  private static Timing timing(String name, RunResult result) {
    BenchmarkParams parameters = result.getParams();
    List<Timing.Choice> choices =
        parameters.getParamsKeys().stream()
            .filter(key -> !key.equals(SpeedBenchmark.DATA))
            .map(key -> new Timing.Choice(key, parameters.getParam(key)))
            .toList();
    Statistics nanos = result.getPrimaryResult().getStatistics();
    Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Timing(
        name,
        choices,
        nanos.getPercentile(50) / 1e9,
        nanos.getMin() / 1e9,
        nanos.getMax() / 1e9,
        nanos.getN(),
        allocated == null ? Double.NaN : allocated.getScore());
  }

  private static OutputFormat silent() {
    return OutputFormatFactory.createFormatInstance(
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
        VerboseMode.SILENT);
  }
}
