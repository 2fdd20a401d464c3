package org.comedian.harness.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.comedian.core.BadInputException;
import org.comedian.harness.figures.FigureSpec;

/**
 * What manifest.json says about a study, as far as it can be read.
 *
 * @param text the study file, or empty
 * @param rerun a command line, or empty
 * @param planned 0 if unknown
 * @param unplanned rows that an earlier form of the study left in runs.csv
 * @param faults what could not be read, in whole sentences
 */
public record Provenance(
    String name,
    String text,
    String rerun,
    long planned,
    long unplanned,
    List<Session> sessions,
    List<FigureSpec> figures,
    List<String> faults) {
  /** One sitting of {@code comedian run}. */
  public record Session(
      String started,
      String rowsBefore,
      String version,
      String commit,
      String jvm,
      String os,
      String cpu,
      String cores,
      String jobs) {
    static Session of(JsonNode node) {
      Function<String, String> text = key -> node.path(key).asText("");
      return new Session(
          text.apply("started"),
          text.apply("rows_before"),
          text.apply("version"),
          text.apply("commit"),
          text.apply("jvm"),
          text.apply("os"),
          text.apply("cpu"),
          text.apply("cores"),
          text.apply("jobs"));
    }
  }

  private static final String DEFAULTS = ", so the report has the default figures.";

  public static Provenance read(Path dir) throws IOException {
    Path file = dir.resolve("manifest.json");
    List<String> faults = new ArrayList<>();
    JsonNode root = new ObjectMapper().missingNode();
    List<FigureSpec> figures = List.of();
    try {
      if (Files.exists(file)) {
        root = new ObjectMapper().readTree(Files.readAllBytes(file));
        figures =
            FigureSpec.parseAll(
                new TomlMapper().readTree(root.at("/study/text").asText("")).path("figures"));
      } else {
        faults.add("There is no manifest.json" + DEFAULTS);
      }
    } catch (JsonProcessingException | BadInputException e) {
      String why =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
      faults.add(
          "The study in manifest.json cannot be read ("
              + String.valueOf(why).replace('\n', ' ')
              + ")"
              + DEFAULTS);
    }
    List<Session> sessions = new ArrayList<>();
    root.path("sessions").forEach(session -> sessions.add(Session.of(session)));
    return new Provenance(
        root.at("/study/name").asText("study"),
        root.at("/study/text").asText(""),
        root.at("/study/rerun").asText(""),
        root.path("planned_runs").asLong(0),
        root.path("unplanned_rows").asLong(0),
        sessions,
        figures,
        faults);
  }

  /** What a reader must know before comparing any two of these rows. */
  public List<String> warnings(int rows) {
    List<String> warnings = new ArrayList<>(faults);
    if (rows - unplanned < planned) {
      warnings.add(
          "The study is not finished: runs.csv has "
              + Math.max(0, rows - unplanned)
              + " of "
              + planned
              + " planned runs. Run it again to do the rest.");
    }
    if (unplanned > 0) {
      warnings.add(
          "The report includes "
              + Words.count(unplanned, "run")
              + " that only an earlier form of the study planned.");
    }
    if (differ(session -> List.of(session.version(), session.commit()))) {
      warnings.add(
          "The runs come from different versions of comedian, so their results may not be comparable.");
    }
    if (differ(
        session ->
            List.of(session.jvm(), session.os(), session.cpu(), session.cores(), session.jobs()))) {
      warnings.add(
          "The runs come from different machines, JVMs or numbers of jobs, so their times may not be comparable.");
    }
    return warnings;
  }

  private boolean differ(Function<Session, List<String>> facts) {
    return sessions.stream().map(facts).distinct().count() > 1;
  }
}
