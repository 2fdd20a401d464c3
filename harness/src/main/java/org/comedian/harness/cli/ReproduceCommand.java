package org.comedian.harness.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.comedian.harness.claims.Scale;
import org.comedian.harness.reproduce.Reproduction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    description = "Check the paper's claims, measure what the scheme costs, and write one page.",
    footer = {
      "",
      "Examples:",
      "  comedian reproduce",
      "  comedian reproduce --full --out my-results",
      "",
      "comedian list names its studies, and comedian run NAME --print prints one."
    })
final class ReproduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: out/reproduce, or out/reproduce-full. Runs that it holds are kept.")
  private @Nullable Path out;

  @Option(names = "--full", description = "At publication size.")
  private boolean full;

  @Override
  public Integer call() throws IOException {
    Path folder = out == null ? Path.of("out", full ? "reproduce-full" : "reproduce") : out;
    PrintWriter stdout = spec.commandLine().getOut();
    boolean passed =
        Reproduction.run(
            full ? Scale.FULL : Scale.QUICK, folder, stdout, spec.commandLine().getErr());
    stdout.println();
    stdout.println("Open " + folder.resolve("report.html"));
    return passed ? 0 : Comedian.FAILED;
  }
}
