package org.comedian.harness.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.comedian.core.BadInputException;
import org.comedian.core.Instance;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.Settings;
import org.comedian.generators.Families;
import org.comedian.generators.Family;
import org.comedian.generators.LoadedInstance;
import org.comedian.generators.files.ReadOptions;
import org.comedian.harness.results.InstanceFacts;
import org.comedian.harness.results.JsonText;
import org.comedian.harness.runner.InstanceSource;
import org.comedian.harness.runner.PlannedProblem;
import org.jspecify.annotations.Nullable;

/** An [[instances]] block. Its keys are checked at once; {@link #problems} loads every instance. */
final class InstanceBlock {
  static final Parameter<Integer> REPETITIONS =
      Parameter.integer("repetitions", "instances for each point of the grid", 1, 10_000_000);
  static final String OPTIMUM_LIMIT = "optimum_time_limit";

  private static final double USUAL_OPTIMUM_SECONDS = 60;
  private static final Parameter<Integer> CLOSE =
      Parameter.integer("close", "ℓ", 0, Integer.MAX_VALUE);
  private static final Parameter<Integer> OPEN =
      Parameter.integer("open", "facilities that stay", 1, Integer.MAX_VALUE);

  /** Fifteen decimal digits survive a spreadsheet. */
  private static final int SEED_BITS = 48;

  /** An instance, before ℓ and the kept facilities are chosen. */
  private record Drawn(
      InstanceSource source,
      LoadedInstance loaded,
      String content,
      String name,
      Map<String, Object> params) {
    Drawn(InstanceSource source, LoadedInstance loaded, String name, Map<String, Object> params) {
      this(source, loaded, InstanceSource.contentOf(loaded.instance()), name, params);
    }
  }

  private final Block block;
  private final List<Family> families;
  private final List<String> files;
  private final @Nullable String label;
  private final List<Integer> closes;
  private final List<Integer> opens;
  private final List<List<String>> keeps;
  private final int repetitions;
  private final double optimumLimit;

  InstanceBlock(Block block, Block top) {
    this.block = block;
    if (block.has("family") == block.has("file")) {
      throw block.fault(
          "file",
          "an instance block needs either family or file; the families are "
              + String.join(", ", Families.all().stream().map(Family::name).toList()));
    }
    families =
        block.axis("family", name -> Families.named(name).name()).stream()
            .map(Families::named)
            .toList();
    families.forEach(family -> checkKeys(family.parameters(), "family"));
    if (families.isEmpty()) {
      checkKeys(ReadOptions.PARAMETERS, "file", "column");
    }
    files =
        block.axis("file", pattern -> Globs.expand(block.folder(), pattern)).stream()
            .flatMap(List::stream)
            .distinct()
            .toList();
    label = block.one("label", text -> text).orElse(null);
    closes = block.axis("close", CLOSE::parse);
    opens = block.axis("open", OPEN::parse);
    if (!closes.isEmpty() && !opens.isEmpty()) {
      throw block.fault("open", "close and open say the same thing; give one of them");
    }
    // A list of ids is one choice, and a list of such lists is an axis.
    JsonNode keep = block.raw("keep");
    keeps =
        (keep.path(0).isArray() ? Block.items(keep) : List.of(keep))
            .stream()
                .map(ids -> block.texts("keep", ids).stream().distinct().sorted().toList())
                .toList();
    repetitions = block.one(REPETITIONS).orElse(top.one(REPETITIONS).orElse(1));
    optimumLimit =
        Limits.secondsOrOff(block, OPTIMUM_LIMIT)
            .orElse(Limits.secondsOrOff(top, OPTIMUM_LIMIT).orElse(USUAL_OPTIMUM_SECONDS));
  }

  private void checkKeys(List<Parameter<?>> parameters, String... own) {
    List<String> valid = new ArrayList<>(List.of(own));
    parameters.forEach(parameter -> valid.add(parameter.name()));
    valid.addAll(List.of("close", "open", "keep", "label", REPETITIONS.name(), OPTIMUM_LIMIT));
    valid.addAll(Limits.KEYS);
    block.allowOnly(valid);
    block.grid(parameters);
  }

  Block block() {
    return block;
  }

  List<String> files() {
    return files;
  }

  /** The keys that its instance_params may have. */
  List<String> parameterNames() {
    Stream<Parameter<?>> declared =
        families.isEmpty()
            ? ReadOptions.PARAMETERS.stream()
            : families.stream().flatMap(family -> family.parameters().stream());
    return Stream.concat(
            declared.map(Parameter::name), Stream.of("file", "column", "keep").filter(block::has))
        .toList();
  }

  /** What a solver block may call this one. */
  List<String> names() {
    Stream<String> kinds =
        families.isEmpty() ? Stream.of(InstanceFacts.FILE) : families.stream().map(Family::name);
    return Stream.concat(Stream.ofNullable(label), kinds).toList();
  }

  /** {@code fileNames} gives the name that a file goes by. */
  List<PlannedProblem> problems(
      long seed, UnaryOperator<String> fileNames, Consumer<String> notes) {
    List<PlannedProblem> problems = new ArrayList<>();
    for (Family family : families) {
      for (Map<String, String> given : block.grid(family.parameters())) {
        for (int repetition = 1; repetition <= repetitions; repetition++) {
          generate(family, given, seed, repetition, problems);
        }
      }
    }
    for (String file : files) {
      for (Map<String, String> given : block.grid(ReadOptions.PARAMETERS)) {
        Drawn drawn = read(file, fileNames.apply(file), given);
        drawn.loaded().notes().forEach(notes);
        for (int close : closesFor(drawn.loaded())) {
          for (int repetition = 1; repetition <= repetitions; repetition++) {
            pose(drawn, close, repetition, problems);
          }
        }
      }
    }
    return problems;
  }

  private void generate(
      Family family,
      Map<String, String> given,
      long studySeed,
      int repetition,
      List<PlannedProblem> problems) {
    List<Parameter<?>> declared = family.parameters();
    Settings written = Settings.parse(declared, given);
    Settings settings = Settings.parse(declared, block.withAbsolutePaths(declared, given));
    long seed =
        Identity.seed(
            SEED_BITS,
            studySeed,
            family.name(),
            Identity.apartFromDefaults(declared, written),
            repetition);
    String name = name(family.name(), given) + " #" + repetition;
    Function<@Nullable Integer, Drawn> draw =
        close -> {
          InstanceSource source = InstanceSource.ofFamily(family, settings, close, seed);
          return new Drawn(
              source, block.at("family", source::load), name, JsonText.values(declared, written));
        };
    // Some families build the instance around ℓ, so open and a missing close need a first look.
    for (int close :
        closes.isEmpty() ? closesFor(draw.apply(opens.isEmpty() ? null : 1).loaded()) : closes) {
      Drawn drawn = draw.apply(close);
      if (!opens.isEmpty() && !opens.contains(drawn.loaded().instance().facilities() - close)) {
        throw block.fault(
            "open", "the size of this family depends on ℓ; give close in place of open");
      }
      pose(drawn, close, repetition, problems);
    }
  }

  private Drawn read(String file, String fileName, Map<String, String> given) {
    List<String> columns = columns();
    ReadOptions options = block.at("column", () -> ReadOptions.parse(given, columns));
    Map<String, Object> params = JsonText.values(ReadOptions.PARAMETERS, options.settings());
    params.put("file", file);
    Map<String, String> shown = new LinkedHashMap<>(given);
    if (!columns.isEmpty()) {
      params.put("column", columns);
      shown.put("column", String.join(",", columns));
    }
    InstanceSource source =
        InstanceSource.ofFile(
            block.folder().resolve(file),
            block.withAbsolutePaths(ReadOptions.PARAMETERS, given),
            columns);
    return new Drawn(source, block.at("file", source::load), name(fileName, shown), params);
  }

  private List<String> columns() {
    JsonNode column = block.raw("column");
    if (!column.isObject()) {
      return block.texts("column", column).stream().sorted().toList();
    }
    if (!column.properties().stream().allMatch(role -> role.getValue().isValueNode())) {
      throw block.fault("column", "each column role takes one header; use a block for each choice");
    }
    return column.properties().stream()
        .map(role -> role.getKey() + "=" + role.getValue().asText())
        .sorted()
        .toList();
  }

  /** A label stands for all that is fixed in the block. */
  private String name(String source, Map<String, String> given) {
    List<String> words = new ArrayList<>(Stream.ofNullable(label).toList());
    if (label == null || families.size() + files.size() > 1) {
      words.add(source);
    }
    given.forEach(
        (key, value) -> {
          if (label == null || (!key.equals("column") && block.raw(key).size() > 1)) {
            words.add(key + "=" + value);
          }
        });
    return String.join(" ", words);
  }

  private List<Integer> closesFor(LoadedInstance loaded) {
    int facilities = loaded.instance().facilities();
    for (int open : opens) {
      if (open > facilities) {
        throw block.fault(
            "open",
            "cannot keep "
                + open
                + " of "
                + facilities
                + " facilities open; choose from 1 to "
                + facilities);
      }
    }
    if (!closes.isEmpty() || !opens.isEmpty()) {
      return opens.isEmpty() ? closes : opens.stream().map(open -> facilities - open).toList();
    }
    Integer own = loaded.close();
    if (own == null) {
      throw block.fault("close", "these instances come with no ℓ; give close or open");
    }
    return List.of(own);
  }

  private void pose(Drawn drawn, int close, int repetition, List<PlannedProblem> problems) {
    Instance instance = drawn.loaded().instance();
    Problem problem = about(drawn, "close", () -> Problem.closing(instance, close));
    for (List<String> keep : keeps) {
      about(drawn, "keep", () -> problem.keepingIds(keep));
      Map<String, Object> params = new TreeMap<>(drawn.params());
      if (!keep.isEmpty()) {
        params.put("keep", keep);
      }
      boolean generated = files.isEmpty();
      InstanceFacts facts =
          new InstanceFacts(
              keep.isEmpty() || (label != null && keeps.size() == 1)
                  ? drawn.name()
                  : drawn.name() + " keep=" + String.join(",", keep),
              drawn.source().family(),
              instance.facilities(),
              instance.clients(),
              close,
              generated ? drawn.source().seed() : null,
              JsonText.of(params),
              drawn.content() + "-" + Identity.hash(8, close, keep),
              repetition);
      boolean optimumApplies =
          generated && keep.isEmpty() && Objects.equals(drawn.loaded().close(), close);
      problems.add(
          new PlannedProblem(
              drawn.source(),
              facts,
              keep,
              optimumApplies ? drawn.loaded().optimum() : null,
              optimumLimit));
    }
  }

  private Problem about(Drawn drawn, String key, Supplier<Problem> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw block.fault(key, drawn.name() + ": " + e.getMessage());
    }
  }
}
