package org.comedian.harness.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comedian.core.BadInputException;
import org.comedian.core.Parameter;
import org.comedian.harness.io.Durations;
import org.jspecify.annotations.Nullable;

/**
 * The [slurm] table of a study.
 *
 * @param options for sbatch, each as it would be typed, for every job
 * @param exclusive whether a task has its node to itself
 * @param tasks how many tasks share the runs, if the study says
 */
public record SlurmSettings(List<String> options, boolean exclusive, @Nullable Integer tasks) {
  private static final Parameter<Boolean> EXCLUSIVE = Parameter.flag("exclusive", "whole nodes");
  private static final Parameter<Integer> TASKS =
      Parameter.integer("tasks", "tasks of the array", 1, 1_000_000);
  private static final Pattern OURS =
      Pattern.compile("(--(array|wrap|output|error|parsable|wait)([= ].*)?|-[aoeW].*)");

  static SlurmSettings of(Block table) {
    table.allowOnly(
        List.of("partition", "account", "time", "memory", "exclusive", "tasks", "options"));
    List<String> options = new ArrayList<>();
    table
        .one("partition", SolverBlock::oneLine)
        .ifPresent(value -> options.add("--partition=" + value));
    table
        .one("account", SolverBlock::oneLine)
        .ifPresent(value -> options.add("--account=" + value));
    table.one("time", SlurmSettings::time).ifPresent(value -> options.add("--time=" + value));
    table.one("memory", SlurmSettings::memory).ifPresent(value -> options.add("--mem=" + value));
    for (String option : table.texts("options", table.raw("options"))) {
      if (!option.startsWith("-") || option.chars().anyMatch(Character::isISOControl)) {
        throw table.fault(
            "options", "'" + option + "' is no option of sbatch; write each as one --name=value");
      }
      if (OURS.matcher(option).matches()) {
        throw table.fault(
            "options",
            "comedian cannot pass on '"
                + option
                + "', as it arranges the jobs itself; leave it out");
      }
      options.add(option);
    }
    return new SlurmSettings(
        List.copyOf(options), table.one(EXCLUSIVE).orElse(false), table.one(TASKS).orElse(null));
  }

  /** Slurm's own forms, in which a bare number is minutes, or ours. */
  private static String time(String text) {
    if (text.matches("(\\d+-)?\\d+(:\\d+){0,2}")) {
      return text;
    }
    return Long.toString(Durations.parse("time", text).minusNanos(1).toMinutes() + 1);
  }

  private static String memory(String text) {
    Matcher size =
        Pattern.compile("(\\d+)\\s*(?:([KMGT])(?:I?B)?)?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new BadInputException(
          "memory must be a whole size, such as 500M or 8G, not '" + text + "'");
    }
    return size.group(1) + Objects.requireNonNullElse(size.group(2), "M");
  }
}
