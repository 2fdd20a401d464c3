package org.comedian.harness.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Deals a plot's runs into titled panels. The study's own choice overrides all others. */
final class Panels {
  private static final int MOST = 9;
  private static final int MOST_CHOSEN = 24;

  private Panels() {}

  static Map<String, List<Run>> one(Plot plot) {
    return first(plot, List.of(), parts -> true);
  }

  static Map<String, List<Run>> byFamily(Plot plot) {
    return first(plot, splits(plot).isEmpty() ? List.of() : List.of(Panels::family), parts -> true);
  }

  /** The finest split of the instances that gives only a few panels, and suits the figure. */
  static Map<String, List<Run>> finest(Plot plot, Predicate<Collection<List<Run>>> suitable) {
    return first(plot, splits(plot), suitable);
  }

  private static Map<String, List<Run>> first(
      Plot plot, List<Function<Run, Config>> splits, Predicate<Collection<List<Run>>> suitable) {
    List<String> chosen = plot.spec().panels();
    NavigableMap<Config, List<Run>> panels =
        splits.stream()
            .filter(split -> chosen.isEmpty())
            .map(split -> Runs.by(plot.runs(), split))
            .filter(parts -> parts.size() <= MOST && suitable.test(parts.values()))
            .findFirst()
            .orElseGet(() -> Runs.by(plot.runs(), run -> Config.of(run, chosen)));
    if (panels.size() > MOST_CHOSEN) {
      plot.remark("Only the first " + MOST_CHOSEN + " of " + panels.size() + " panels are drawn.");
    }
    Map<Config, String> titles = Config.labels(panels.keySet(), "close");
    Map<String, List<Run>> titled = new LinkedHashMap<>();
    panels.entrySet().stream()
        .limit(MOST_CHOSEN)
        .forEach(
            panel ->
                titled.put(
                    title(titles.getOrDefault(panel.getKey(), ""), panel.getValue()),
                    panel.getValue()));
    return titled.isEmpty() ? Map.of("", List.of()) : titled;
  }

  /** From each instance group in its own panel to one panel for each family. */
  private static List<Function<Run, Config>> splits(Plot plot) {
    List<String> shown =
        Stream.concat(Stream.of(plot.along()), plot.spec().series().stream()).toList();
    List<Function<Run, Config>> splits = new ArrayList<>();
    if (shown.contains("family")) {
      return splits;
    }
    splits.add(run -> shown.stream().reduce(run.group(), Config::without, (a, b) -> a));
    if (!shown.contains("close")) {
      // Time depends on nothing as much as on ℓ.
      Function<Run, Config> close = run -> Config.of(run, List.of("close"));
      splits.add(run -> new Config(family(run).name(), close.apply(run).values()));
      splits.add(close);
    }
    splits.add(Panels::family);
    return splits;
  }

  private static Config family(Run run) {
    return new Config(
        run.text("family").equals("file") ? "instance files" : run.text("family"), new TreeMap<>());
  }

  private static String title(String name, List<Run> members) {
    List<Run> schemes = members.stream().filter(run -> !run.text("capacities").isEmpty()).toList();
    return schemes.isEmpty() || !schemes.stream().allMatch(Run::heuristic)
        ? name
        : name.isEmpty() ? "schemes as heuristics" : name + " (schemes as heuristics)";
  }
}
