package org.comedian.harness.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.comedian.core.Parameter;
import org.comedian.generators.files.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each of the readers' parameters. */
final class ReadingFlags {
  private static final int AFTER_THE_OTHERS = 100;

  private ReadingFlags() {}

  static void addTo(CommandSpec command) {
    for (Parameter<?> parameter : ReadOptions.PARAMETERS) {
      boolean file = parameter.type() == Path.class;
      String description = parameter.description() + (file ? "" : " (" + parameter.expects() + ")");
      command.addOption(
          OptionSpec.builder(flag(parameter))
              .type(String.class)
              .order(AFTER_THE_OTHERS)
              .paramLabel(file ? "FILE" : "VALUE")
              .description(
                  Character.toUpperCase(description.charAt(0))
                      + description.substring(1).replace("%", "%%")
                      + ".")
              .build());
    }
  }

  /** What the user gave, by the parameters' names. */
  static Map<String, String> givenTo(CommandSpec command) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Parameter<?> parameter : ReadOptions.PARAMETERS) {
      String value = command.findOption(flag(parameter)).getValue();
      if (value != null) {
        given.put(parameter.name(), value);
      }
    }
    return given;
  }

  private static String flag(Parameter<?> parameter) {
    return "--" + parameter.name().replace('_', '-');
  }
}
