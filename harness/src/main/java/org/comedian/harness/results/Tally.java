package org.comedian.harness.results;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.comedian.core.Labels;
import org.comedian.core.Status;

/** How many runs of each solver ended in each status. */
public final class Tally {
  private final SortedMap<String, Map<Status, Integer>> bySolver = new TreeMap<>();

  public static Tally of(Collection<StoredRun> runs) {
    Tally tally = new Tally();
    for (StoredRun run : runs) {
      tally
          .bySolver
          .computeIfAbsent(run.solver(), solver -> new EnumMap<>(Status.class))
          .merge(run.status(), 1, Integer::sum);
    }
    return tally;
  }

  public int count(Status status) {
    return bySolver.values().stream().mapToInt(counts -> counts.getOrDefault(status, 0)).sum();
  }

  public int total() {
    return Stream.of(Status.values()).mapToInt(this::count).sum();
  }

  /** Whether a run was invalid or an error, for which a command exits with 1. */
  public boolean failed() {
    return count(Status.INVALID) + count(Status.ERROR) > 0;
  }

  /** A line for each solver, and a column for each status that occurs. */
  public String table() {
    List<Status> shown =
        Stream.of(Status.values())
            .filter(status -> status == Status.OK || count(status) > 0)
            .toList();
    int width =
        bySolver.keySet().stream().mapToInt(String::length).reduce("solver".length(), Math::max);
    StringBuilder table = new StringBuilder(line("solver", width, shown, Labels::of));
    bySolver.forEach(
        (solver, counts) ->
            table.append(
                line(solver, width, shown, status -> counts.getOrDefault(status, 0).toString())));
    return table.toString();
  }

  private static String line(
      String first, int width, List<Status> shown, Function<Status, String> cells) {
    StringBuilder line = new StringBuilder(first).append(" ".repeat(width - first.length()));
    for (Status status : shown) {
      String cell = cells.apply(status);
      line.append(" ".repeat(2 + Math.max(0, Math.max(6, status.name().length()) - cell.length())))
          .append(cell);
    }
    return line.append('\n').toString();
  }
}
