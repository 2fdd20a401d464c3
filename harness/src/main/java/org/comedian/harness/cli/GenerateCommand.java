package org.comedian.harness.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.comedian.core.BadInputException;
import org.comedian.core.Instance;
import org.comedian.core.Numbers;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.Settings;
import org.comedian.generators.Families;
import org.comedian.generators.Family;
import org.comedian.generators.LoadedInstance;
import org.comedian.generators.files.InstanceJson;
import org.comedian.harness.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Write an instance of a family to a file that solve and studies read.",
    footer = {
      "",
      "Example:",
      "  comedian generate euclidean facilities=200 close=5 --seed 7 --out towns.json"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final Parameter<Integer> CLOSE =
      Parameter.integer("close", "ℓ", 0, Integer.MAX_VALUE);

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FAMILY", description = "See comedian list.")
  private String name;

  @Parameters(
      index = "1..*",
      paramLabel = "KEY=VALUE",
      description = "The family's parameters, and close=L to store an ℓ.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "JSON; gzipped if the name ends in .gz.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    Family family = Families.named(name);
    Map<String, String> given = Pairs.parse(words);
    String close = given.remove(CLOSE.name());
    LoadedInstance made;
    try {
      made =
          family.generate(
              Settings.parse(family.parameters(), given),
              close == null ? null : CLOSE.parse(close),
              seed);
      if (made.close() != null) {
        Problem.closing(made.instance(), made.close());
      }
    } catch (BadInputException e) {
      throw e.in(name);
    }
    write(made);
    PrintWriter err = spec.commandLine().getErr();
    made.notes().forEach(err::println);
    Instance instance = made.instance();
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + out
                + ": "
                + instance.facilities()
                + " facilities, "
                + instance.clients()
                + " clients"
                + (made.close() == null ? "" : ", ℓ = " + made.close())
                + (made.optimum() == null ? "" : ", optimum " + Numbers.exact(made.optimum())));
    return 0;
  }

  private void write(LoadedInstance made) throws IOException {
    boolean gzipped = out.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    AtomicFile.write(
        out,
        bytes -> {
          try (var stream = gzipped ? new GZIPOutputStream(bytes) : bytes) {
            InstanceJson.write(made.instance(), made.close(), stream);
          }
        });
  }
}
