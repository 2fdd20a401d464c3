package org.comedian.harness.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.comedian.core.BadInputException;
import org.comedian.harness.figures.CannotDrawException;
import org.jspecify.annotations.Nullable;

/**
 * One run of the benchmarks.
 *
 * @param pattern a regular expression that part of a benchmark's name must match
 * @param data the folder of public instances, without which the speed suite is left out
 * @param quick one iteration with no warm-up, which shows only that each benchmark works
 */
public record Bench(String pattern, Path folder, @Nullable Path data, boolean quick) {
  private static final String NEEDS_DATA = "speed.prove";

  /** Prints the results to {@code out} and writes them to the folder; says whether all worked. */
  public boolean run(PrintWriter out, PrintWriter err) throws IOException {
    Jmh jmh = new Jmh();
    List<String> chosen = choose(jmh.names(), err);
    Path logFile = Files.createDirectories(folder).resolve("jmh.log");
    List<Timing> timings = new ArrayList<>();
    boolean allWorked = true;
    Files.writeString(logFile, "");
    for (int i = 0; i < chosen.size(); i++) {
      String name = chosen.get(i);
      err.println("[" + (i + 1) + "/" + chosen.size() + "] " + name);
      BenchmarkJvm.Reply reply = jmh.run(name, quick, data, logFile);
      timings.addAll(reply.timings());
      if (reply.failure() != null) {
        allWorked = false;
        err.println(name + " failed: " + reply.failure() + "; see " + logFile);
      }
    }
    if (!timings.isEmpty()) {
      BenchReport report = new BenchReport(timings, quick);
      report.print(out);
      try {
        report.write(folder);
      } catch (CannotDrawException e) {
        err.println(e.getMessage());
      }
      err.println("the files are in " + folder);
    }
    return allWorked;
  }

  private List<String> choose(List<String> names, PrintWriter err) {
    List<String> chosen = new ArrayList<>(names.stream().filter(compiled().asPredicate()).toList());
    if (chosen.isEmpty()) {
      throw BadInputException.unknown("benchmark", pattern, names);
    }
    if (data == null && chosen.remove(NEEDS_DATA)) {
      String mend = "give --data DIR, a folder with " + String.join(", ", SpeedBenchmark.FILES);
      if (chosen.isEmpty()) {
        throw new BadInputException(NEEDS_DATA + " needs public instances; " + mend);
      }
      err.println(NEEDS_DATA + " is left out; to include it, " + mend);
    } else if (data != null && chosen.contains(NEEDS_DATA)) {
      for (String file : SpeedBenchmark.FILES) {
        if (!Files.isRegularFile(data.resolve(file))) {
          throw new BadInputException(
              data.resolve(file) + " is missing; put it there, or leave out --data");
        }
      }
    }
    return chosen;
  }

  private Pattern compiled() {
    try {
      return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "'"
              + pattern
              + "' is no regular expression ("
              + e.getDescription()
              + "); write one such as 'partition|flow'",
          e);
    }
  }
}
