package org.comedian.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.comedian.harness.bench.Bench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = {
      "Time the solvers and their parts with JMH, and compare the ratios with their targets.",
      "All benchmarks together take a few minutes, and need an otherwise idle machine."
    },
    footer = {
      "",
      "Examples:",
      "  comedian bench",
      "  comedian bench 'partition|flow'",
      "  comedian bench speed --data public-instances"
    })
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATTERN",
      defaultValue = "",
      description =
          "A regular expression for the benchmarks to run, of capacitated, delta, flow, neighbours, "
              + "partition, scale, solvers, speed, startUp and threads. Default: all.")
  private String pattern;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go. Default: out/bench.")
  private Path out = Path.of("out", "bench");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of public instances, which only the speed suite needs.")
  private @Nullable Path data;

  @Option(
      names = "--quick",
      description = "One iteration of each with no warm-up, to see that they work.")
  private boolean quick;

  @Override
  public Integer call() throws IOException {
    boolean worked =
        new Bench(pattern, out, data, quick)
            .run(spec.commandLine().getOut(), spec.commandLine().getErr());
    return worked ? 0 : Comedian.FAILED;
  }
}
