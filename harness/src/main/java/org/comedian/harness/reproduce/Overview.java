package org.comedian.harness.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.comedian.core.Status;
import org.comedian.harness.figures.CannotDrawException;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureFiles;
import org.comedian.harness.io.AtomicFile;
import org.comedian.harness.report.Cell;
import org.comedian.harness.report.Page;
import org.comedian.harness.report.Provenance;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.report.TextTable;
import org.comedian.harness.report.Words;

/**
 * The top page of a reproduction, with its figures and tables, made from the folder's files alone.
 */
final class Overview {
  private static final String BEYOND_EXPERIMENT =
      "W[1]-hardness (Theorem 3.1) and hardness under Gap-ETH (Theorem 4.2) are beyond experiment. "
          + "What is checked is that their reductions behave as the proofs say. A claim that holds here has survived these cases; that is evidence, not proof.";

  private final Path dir;
  private final List<String> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  private record Section(
      Experiment experiment, Provenance study, List<Run> runs, Experiment.Finding finding) {}

  private Overview(Path dir) {
    this.dir = dir;
  }

  /** Returns the findings as lines of text. */
  static List<String> write(Path dir, Consumer<String> notes) throws IOException {
    Overview overview = new Overview(dir);
    ClaimsTable claims = ClaimsTable.read(dir);
    for (Experiment experiment : Experiment.all()) {
      overview.read(experiment);
    }
    overview.writeTable("claims", claims.verdicts());
    List<String> findings = new ArrayList<>(List.of(claims.sentence()));
    findings.addAll(claims.faults());
    overview.sections.forEach(section -> findings.add(section.finding().sentence()));
    overview.writePage(claims, findings);
    AtomicFile.writeText(dir.resolve("findings.txt"), String.join("\n", findings) + "\n");
    overview.warnings.stream().distinct().forEach(notes);
    return findings;
  }

  private void read(Experiment experiment) throws IOException {
    Path folder = dir.resolve(experiment.name());
    List<Run> runs = Files.exists(folder.resolve("runs.csv")) ? Runs.read(folder) : List.of();
    Provenance study = Provenance.read(folder);
    if (runs.isEmpty() || runs.size() < study.planned()) {
      warnings.add(
          "The study "
              + experiment.name()
              + " is not finished, so it is left out; run comedian reproduce again.");
      return;
    }
    study
        .warnings(runs.size())
        .forEach(warning -> warnings.add(experiment.name() + ": " + warning));
    List<Run> broken =
        runs.stream()
            .filter(run -> run.status() == Status.INVALID || run.status() == Status.ERROR)
            .toList();
    if (!broken.isEmpty()) {
      warnings.add(
          experiment.name() + ": " + Words.statuses(broken) + "; see the study's own report.");
    }
    Experiment.Finding finding = experiment.read(runs);
    sections.add(new Section(experiment, study, runs, finding));
    for (TextTable table : finding.tables()) {
      writeTable(experiment.name(), table);
    }
    for (Figure figure : finding.figures()) {
      try {
        FigureFiles.write(figure, dir.resolve("figures"));
      } catch (CannotDrawException e) {
        warnings.add(e.getMessage() + ", then run 'comedian report'. The CSV files are complete.");
      }
    }
  }

  private void writeTable(String name, TextTable table) throws IOException {
    AtomicFile.writeText(dir.resolve("tables").resolve(name + ".tex"), table.latex());
  }

  private void writePage(ClaimsTable claims, List<String> findings) throws IOException {
    Page page = new Page("“To Close Is Easier Than To Open”, reproduced");
    claims.faults().forEach(page::warning);
    warnings.stream().distinct().forEach(page::warning);
    page.heading("Findings")
        .list(findings)
        .paragraph(BEYOND_EXPERIMENT)
        .paragraph(
            "The mode “paper” has the paper's constants. The modes “tight” and “adaptive” are ours; adaptive is seeded by local search, and stops as soon as a lower bound proves its answer within 1+ε.");
    page.heading("Claims")
        .table(claims.verdicts())
        .list(claims.explanations())
        .links(
            List.of(
                Cell.link("claims.csv", ClaimsTable.FILE),
                Cell.link("LaTeX table", "tables/claims.tex")));
    for (Section section : sections) {
      String name = section.experiment().name();
      page.heading(section.experiment().title()).paragraph(section.finding().sentence());
      for (Figure figure : section.finding().figures()) {
        page.figure(figure, dir.resolve("figures"), "figures");
      }
      section.finding().tables().forEach(page::table);
      page.paragraph(
              "Runs: "
                  + Words.statuses(section.runs())
                  + ". To change this study, start from: comedian run "
                  + section.study().name()
                  + " --print")
          .links(
              List.of(
                  Cell.link("the study's own report", name + "/report.html"),
                  Cell.link("runs.csv", name + "/runs.csv")));
    }
    page.heading("Where this ran")
        .list(
            sections.stream()
                .flatMap(section -> section.study().sessions().stream())
                .map(
                    session ->
                        "comedian "
                            + session.version()
                            + " ("
                            + session.commit()
                            + ") on "
                            + session.jvm()
                            + ", "
                            + session.os()
                            + ", "
                            + session.cpu()
                            + ", "
                            + session.cores()
                            + " cores")
                .distinct()
                .toList());
    page.write(dir.resolve("report.html"));
  }
}
