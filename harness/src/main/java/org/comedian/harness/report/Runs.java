package org.comedian.harness.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comedian.core.BadInputException;
import org.comedian.core.Labels;
import org.comedian.core.Numbers;
import org.comedian.core.Status;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A study's runs, and the names of its solver settings and instance groups. */
public final class Runs {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Table table;
  private final List<Run> all = new ArrayList<>();
  private final Map<Config, String> settingLabels;
  private final Map<Config, String> groupLabels;

  private Runs(Table table) {
    this.table = table;
    Map<String, Column<?>> columns = new HashMap<>();
    table.columns().forEach(column -> columns.put(column.name(), column));
    Map<List<String>, Config> settings = new HashMap<>();
    Map<List<String>, Config> groups = new HashMap<>();
    Config none = new Config("", new TreeMap<>());
    for (int row = 0; row < table.rowCount(); row++) {
      Status status = Labels.parse(Status.class, "status", table.stringColumn("status").get(row));
      Run bare = new Run(columns, row, none, none, status);
      String file =
          bare.text("family").equals("file") || bare.text("family").isEmpty()
              ? bare.text("instance")
              : "";
      all.add(
          new Run(
              columns,
              row,
              settings.computeIfAbsent(
                  texts(
                      bare,
                      "solver",
                      "solver_params",
                      "mode",
                      "epsilon",
                      "time_limit",
                      "threads",
                      "memory_limit"),
                  unused -> setting(bare)),
              groups.computeIfAbsent(
                  List.of(
                      file, bare.text("family"), bare.text("instance_params"), bare.text("close")),
                  unused -> group(bare)),
              status));
    }
    settingLabels = Config.labels(settings.values());
    groupLabels = Config.labels(groups.values(), "close");
  }

  /** The runs in a study's folder, in an order that does not depend on the file's. */
  public static List<Run> read(Path dir) throws IOException {
    return load(dir, note -> {}).all();
  }

  static Runs load(Path dir, Consumer<String> notes) throws IOException {
    Table table = RunTable.read(dir, notes);
    LateRatios.fillIn(table, dir, notes);
    try {
      return new Runs(table);
    } catch (BadInputException e) {
      throw e.in(dir.resolve("runs.csv"));
    }
  }

  List<Run> all() {
    return Collections.unmodifiableList(all);
  }

  int count(Status status) {
    return table.stringColumn("status").countOccurrences(Labels.of(status));
  }

  String settingLabel(Config setting) {
    return Objects.requireNonNull(settingLabels.get(setting));
  }

  String groupLabel(Config group) {
    return Objects.requireNonNull(groupLabels.get(group));
  }

  Set<String> parameters() {
    return Stream.concat(settingLabels.keySet().stream(), groupLabels.keySet().stream())
        .flatMap(config -> config.values().keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The runs by a key, in the keys' order. */
  static <K extends Comparable<K>> NavigableMap<K, List<Run>> by(
      Collection<Run> runs, Function<Run, K> key) {
    return new TreeMap<>(runs.stream().collect(Collectors.groupingBy(key)));
  }

  static long count(Collection<Run> runs, Predicate<Run> wanted) {
    return runs.stream().filter(wanted).count();
  }

  static long instances(Collection<Run> runs) {
    return runs.stream().map(Run::instanceId).distinct().count();
  }

  /** The runs on the instances that every series has run on, which alone can be compared. */
  static List<Run> common(List<Run> runs, Function<Run, Config> series) {
    long all = runs.stream().map(series).distinct().count();
    return by(runs, Run::instanceId).values().stream()
        .filter(rivals -> rivals.stream().map(series).distinct().count() == all)
        .flatMap(List::stream)
        .toList();
  }

  private static Config setting(Run run) {
    NavigableMap<String, String> values = parameters(run, "solver_params");
    values.putAll(
        Config.of(run, List.of("epsilon", "time_limit", "threads", "memory_limit")).values());
    values.remove("mode");
    return new Config((run.text("solver") + " " + run.text("mode")).strip(), values);
  }

  private static Config group(Run run) {
    NavigableMap<String, String> values = parameters(run, "instance_params");
    values.putAll(Config.of(run, List.of("close")).values());
    String family = run.text("family");
    String name = family.equals("file") || family.isEmpty() ? run.text("instance") : family;
    return new Config(name, values);
  }

  private static NavigableMap<String, String> parameters(Run run, String column) {
    NavigableMap<String, String> values = new TreeMap<>();
    try {
      for (Map.Entry<String, JsonNode> entry : JSON.readTree(run.text(column)).properties()) {
        JsonNode value = entry.getValue();
        values.put(
            entry.getKey(),
            value.isDouble()
                ? Numbers.exact(value.asDouble())
                : value.isValueNode() ? value.asText() : value.toString());
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          column
              + " of run '"
              + run.text("run_id")
              + "' is no JSON object; mend or delete that line",
          e);
    }
    return values;
  }

  private static List<String> texts(Run run, String... fields) {
    return Arrays.stream(fields).map(run::text).toList();
  }
}
