package org.comedian.harness.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.comedian.core.BadInputException;
import org.comedian.harness.figures.CannotDrawException;
import org.comedian.harness.figures.Figure;
import org.comedian.harness.figures.FigureFiles;
import org.comedian.harness.figures.FigureSpec;
import org.comedian.harness.results.ResultsFolder;

/** Rebuilds a study's summaries, tables, figures and page from its results folder. */
public final class Report {
  /** A tabular cannot break across pages, so a long one is written in parts. */
  private static final int ROWS_ON_A_PAGE = 40;

  private static final int MOST_PARTS = 20;

  private Report() {}

  /**
   * Writes everything into the study's folder, the numbers first. A machine that cannot draw is no
   * fault: it gets all but the pictures.
   *
   * @param notes hears what the user should know, in whole sentences
   */
  public static void write(Path dir, Consumer<String> notes) throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    warnOfWaitingRows(dir, warnings);
    Runs runs = Runs.load(dir, warnings::add);
    Provenance study = Provenance.read(dir);
    warnings.addAll(study.warnings(runs.all().size()));

    Analysis analysis = Analysis.of(runs);
    Summary.writeCsv(dir.resolve("summary.csv"), analysis.byGroup());
    Comparison.writeCsv(dir.resolve("comparisons.csv"), analysis.comparisons());
    Fit.writeCsv(dir.resolve("fits.csv"), analysis.fits());

    ReportFiles files = new ReportFiles(dir);
    files.write("tables/macros.tex", Macros.of(study.name(), analysis));
    writeTable(files, "solvers", Tables.solvers(analysis));
    writeTable(files, "summary", Tables.groups(analysis));
    writeTable(files, "time-comparisons", Tables.comparisons(analysis, Measure.SECONDS));
    writeTable(files, "cost-comparisons", Tables.comparisons(analysis, Measure.COST));
    writeTable(files, "fits", Tables.fits(analysis));

    List<Figure> figures = figures(study, analysis, warnings);
    for (Figure figure : figures) {
      try {
        FigureFiles.write(figure, dir.resolve("figures"));
        FigureFiles.FORMATS.forEach(format -> files.add("figures/" + figure.name() + "." + format));
      } catch (CannotDrawException e) {
        files.add("figures/" + figure.name() + ".csv");
        warnings.add(
            Words.capital(String.valueOf(e.getMessage()))
                + ", then run 'comedian report'. The CSV files are complete.");
      }
    }
    files.removeStale();
    StudyPage.write(dir, study, analysis, figures, warnings);
    warnings.forEach(notes);
  }

  private static void warnOfWaitingRows(Path dir, Set<String> warnings) throws IOException {
    int waiting = ResultsFolder.waitingRuns(dir).size();
    if (waiting == 0) {
      return;
    }
    String rows =
        Words.count(waiting, "finished run")
            + " in pending/, from Slurm tasks or a retry; once those have ended, 'comedian run' merges them";
    if (!Files.exists(dir.resolve("runs.csv"))) {
      throw new BadInputException(dir + " has no runs.csv yet, but " + rows);
    }
    warnings.add("The report leaves out " + rows + ".");
  }

  private static List<Figure> figures(Provenance study, Analysis analysis, Set<String> warnings) {
    Runs runs = analysis.runs();
    List<Figure> figures = new ArrayList<>();
    for (FigureSpec spec :
        study.figures().isEmpty()
            ? DefaultFigures.choose(runs, analysis.axes())
            : study.figures()) {
      try {
        spec.checkFields(runs.parameters());
      } catch (BadInputException e) {
        warnings.add("Not drawn: " + e.getMessage() + ".");
        continue;
      }
      warnings.addAll(unmatched(spec, runs.all()));
      figures.add(
          switch (spec.kind()) {
            case SCALING -> Curves.scaling(spec, runs.all());
            case FRONT -> Curves.front(spec, runs.all());
            case DISTRIBUTION -> Distributions.of(spec, runs.all());
            case PROFILE -> Profiles.profile(spec, runs.all());
            case CACTUS -> Profiles.cactus(spec, runs.all());
          });
    }
    return figures;
  }

  /** Such a value is misspelt, or else its runs are still to come, so it is no fault. */
  private static List<String> unmatched(FigureSpec spec, List<Run> runs) {
    List<String> warnings = new ArrayList<>();
    spec.filter()
        .forEach(
            (field, wanted) -> {
              List<String> present =
                  runs.stream()
                      .map(run -> run.text(field))
                      .distinct()
                      .sorted(Config.NATURAL)
                      .toList();
              for (String value : wanted) {
                if (!runs.isEmpty() && !present.contains(value)) {
                  warnings.add(
                      "Figure "
                          + spec.name()
                          + ": no run has "
                          + field
                          + " = '"
                          + value
                          + "', which its filter asks for; the runs have "
                          + Words.some(present.stream().map(text -> "'" + text + "'").toList())
                          + ".");
                }
              }
            });
    return warnings;
  }

  private static void writeTable(ReportFiles files, String name, TextTable table)
      throws IOException {
    int rows = table.rows().size();
    for (int part = 0; part < MOST_PARTS && part * ROWS_ON_A_PAGE < rows; part++) {
      int from = part * ROWS_ON_A_PAGE;
      int to = Math.min(rows, from + ROWS_ON_A_PAGE);
      String range =
          rows > ROWS_ON_A_PAGE ? " Rows " + (from + 1) + " to " + to + " of " + rows + "." : "";
      files.write(
          "tables/" + name + (part == 0 ? "" : "-" + (part + 1)) + ".tex",
          new TextTable(table.caption() + range, table.header(), table.rows().subList(from, to))
              .latex());
    }
  }
}
