package org.comedian.harness.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.comedian.core.Parameter;
import org.comedian.core.Solver;
import org.comedian.generators.Families;
import org.comedian.generators.Family;
import org.comedian.generators.files.ReadOptions;
import org.comedian.harness.runner.SolverCatalog;
import org.comedian.harness.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    description = "Show the solvers, families, reading options and built-in studies.",
    footer = {"", "Example:", "  comedian list --plugin my-solver.jar"})
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with solvers of your own.")
  private List<Path> plugins = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Solver> solvers = SolverCatalog.with(plugins).all();
    PrintWriter out = spec.commandLine().getOut();
    out.println("Solvers");
    for (Solver solver : solvers) {
      entry(out, solver.name(), solver.summary(), solver.parameters());
    }
    out.println();
    out.println("Families");
    for (Family family : Families.all()) {
      entry(out, family.name(), family.summary(), family.parameters());
    }
    out.println();
    out.println("Files");
    entry(out, "reading options", "flags of solve, and keys of a study", ReadOptions.PARAMETERS);
    out.println();
    out.println("Built-in studies (comedian run NAME --print shows one)");
    out.println("  " + String.join(", ", Study.builtInNames()));
    return 0;
  }

  private static void entry(
      PrintWriter out, String name, String summary, List<Parameter<?>> parameters) {
    out.printf("  %-20s %s%n", name, summary);
    for (Parameter<?> parameter : parameters) {
      Object fallback = parameter.fallback();
      out.printf(
          "    %-18s %s (%s%s)%n",
          parameter.name(),
          parameter.description(),
          parameter.expects(),
          fallback == null ? "" : "; default " + Parameter.spell(fallback));
    }
  }
}
