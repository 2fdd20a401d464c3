package org.comedian.harness.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.comedian.harness.runner.JavaCommand;
import org.comedian.harness.study.Plan;
import org.comedian.harness.study.ShellWords;
import org.comedian.harness.study.SlurmQueue;

/** The batch scripts of one submission. {@code results} is absolute. */
record Scripts(Plan plan, Path results, String submission) {
  private static final Pattern LONG_OPTION = Pattern.compile("(--[\\w-]+=)(.*)");

  /** An array for the tasks from {@code first} on. Its own indices begin at 0. */
  String array(int first, int count, int cpus) {
    List<String> options =
        new ArrayList<>(
            List.of("--array=0-" + (count - 1), "--cpus-per-task=" + cpus, "--requeue"));
    if (plan.slurm().exclusive()) {
      options.add("--exclusive");
    }
    return script(
        "",
        options,
        java("task", results.toString(), submission)
            + " \"$((SLURM_ARRAY_TASK_ID + "
            + first
            + "))\"");
  }

  String merge() {
    return script("-merge", List.of(), java("merge", results.toString()));
  }

  /** Where sbatch writes a job's output; {@code pattern} is in sbatch's terms. */
  String log(String pattern) {
    String folder = SlurmQueue.folderIn(results).toString();
    // sbatch drops backslashes from the path, and has no way to keep one.
    return folder.contains("\\") ? "/dev/null" : folder.replace("%", "%%") + "/" + pattern;
  }

  private String script(String suffix, List<String> own, String command) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--job-name=comedian-" + plan.name().replaceAll("[^\\w.-]", "_") + suffix,
                "--nodes=1",
                "--ntasks=1",
                "--open-mode=append"));
    options.addAll(own);
    options.addAll(plan.slurm().options());
    return options.stream()
        .map(option -> "#SBATCH " + directive(option) + "\n")
        .collect(Collectors.joining("", "#!/bin/sh\n", "exec " + command + "\n"));
  }

  /** sbatch splits a directive at blanks and ends it at #, unless they are quoted. */
  private static String directive(String option) {
    Matcher parts = LONG_OPTION.matcher(option);
    if (!parts.matches() || parts.group(2).matches("[^\\s\"'#\\\\]*")) {
      return option;
    }
    return parts.group(1) + '"' + parts.group(2).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String java(String... arguments) {
    return JavaCommand.of(List.of(), SlurmJob.class, List.of(arguments)).stream()
        .map(ShellWords::quote)
        .collect(Collectors.joining(" "));
  }
}
