package org.comedian.harness.reproduce;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.comedian.core.BadInputException;
import org.comedian.harness.claims.ClaimResult;
import org.comedian.harness.claims.Claims;
import org.comedian.harness.claims.Scale;
import org.comedian.harness.report.Provenance;
import org.comedian.harness.report.Report;
import org.comedian.harness.study.Study;
import org.comedian.harness.study.StudyRun;

/** Checks the claims, runs the six studies, and writes the overview. */
public final class Reproduction {
  private Reproduction() {}

  /**
   * Runs that {@code out} holds already are kept, as in any study.
   *
   * @return whether every claim held with its control caught, and no run was invalid or an error
   */
  public static boolean run(Scale scale, Path out, PrintWriter stdout, PrintWriter err)
      throws IOException {
    List<Experiment> experiments = Experiment.all();
    for (Experiment experiment : experiments) {
      refuseAnotherStudy(out.resolve(experiment.name()), studyName(experiment, scale));
    }
    err.println("Checking the claims");
    boolean passed =
        Claims.check(scale, out, line -> err.println("  " + line)).stream()
            .allMatch(ClaimResult::passed);
    for (Experiment experiment : experiments) {
      err.println(
          "Study "
              + (experiments.indexOf(experiment) + 1)
              + " of "
              + experiments.size()
              + ": "
              + experiment.title());
      int jobs = experiment.timed() ? 1 : Math.min(2, Runtime.getRuntime().availableProcessors());
      passed &=
          !StudyRun.run(
                  Study.builtIn(studyName(experiment, scale)),
                  out.resolve(experiment.name()),
                  jobs,
                  err)
              .failed();
    }
    Overview.write(out, err::println).forEach(stdout::println);
    return passed;
  }

  /** Whether {@link #run} wrote this folder. */
  public static boolean wrote(Path dir) {
    return Files.isRegularFile(dir.resolve(ClaimsTable.FILE))
        && !Files.exists(dir.resolve("runs.csv"));
  }

  /** Rebuilds every page, table and figure of such a folder from its CSV files. */
  public static void report(Path dir, Consumer<String> notes) throws IOException {
    for (Experiment experiment : Experiment.all()) {
      if (Files.exists(dir.resolve(experiment.name()).resolve("runs.csv"))) {
        Report.write(dir.resolve(experiment.name()), notes);
      }
    }
    Overview.write(dir, notes);
  }

  private static String studyName(Experiment experiment, Scale scale) {
    return experiment.name() + (scale == Scale.FULL ? "-full" : "");
  }

  /** The two sizes have other limits, so their rows must not share a figure. */
  private static void refuseAnotherStudy(Path folder, String study) throws IOException {
    if (Files.exists(folder.resolve("manifest.json"))) {
      String held = Provenance.read(folder).name();
      if (!held.equals(study)) {
        throw new BadInputException(
            folder + " holds the study '" + held + "', not '" + study + "'; choose another --out");
      }
    }
  }
}
