package org.comedian.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.comedian.harness.report.Report;
import org.comedian.harness.reproduce.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Rebuild a study's summaries, figures, LaTeX tables and page from its runs.csv.",
    footer = {"", "Example:", "  comedian report out/quick"})
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "The folder of a study or of reproduce, finished or not.")
  private Path dir;

  @Override
  public Integer call() throws IOException {
    Consumer<String> notes = note -> spec.commandLine().getErr().println("note: " + note);
    if (Reproduction.wrote(dir)) {
      Reproduction.report(dir, notes);
    } else {
      Report.write(dir, notes);
    }
    spec.commandLine().getOut().println(dir.resolve("report.html"));
    return 0;
  }
}
