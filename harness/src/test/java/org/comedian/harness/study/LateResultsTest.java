package org.comedian.harness.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comedian.harness.report.Report;
import org.comedian.harness.report.Runs;
import org.comedian.harness.results.ResultsFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report makes of optima and rows that are not in runs.csv. */
class LateResultsTest {
  /** Greedy closes the light shop first, and then pays 11 where 10 is possible. */
  private static final String SHOPS = "x,y,weight\n0,0,5\n1,0,1\n2,0,5\n50,0,99\n";

  private static final String STUDY =
      "[[instances]]\nfile = \"shops.csv\"\nclose = [1, 2]\n[[solvers]]\nname = \"greedy\"\n";
  private static final String NO_SEARCH = "optimum_time_limit = \"off\"\n";

  @TempDir Path folder;
  private Trial trial;

  @BeforeEach
  void runWithoutOptima() throws IOException {
    Files.writeString(folder.resolve("shops.csv"), SHOPS);
    trial = new Trial(folder);
    trial.run(NO_SEARCH + STUDY);
  }

  private List<String> greedysRatios() throws IOException {
    return Runs.read(trial.out()).stream()
        .filter(run -> run.text("solver").equals("greedy"))
        .map(run -> run.text("ratio") + " " + run.text("delta_ratio"))
        .sorted()
        .toList();
  }

  private List<String> notesOfReport() throws IOException {
    List<String> notes = new ArrayList<>();
    Report.write(trial.out(), notes::add);
    return notes;
  }

  @Test
  void aHigherLimitRatesTheOldRowsAndChangesNone() throws IOException {
    String before = trial.text();
    assertThat(greedysRatios()).containsExactly(" ", " ");
    trial.run(STUDY);
    assertThat(trial.text()).isEqualTo(before);
    assertThat(greedysRatios()).containsExactly("1 1", "1.1 1.1");
    assertThat(Files.readString(trial.out().resolve("manifest.json")).split("rows_before", -1))
        .as("two sessions, the second of which only searched")
        .hasSize(3);
  }

  @Test
  void anExactRowRatesTheOthersOfItsInstance() throws IOException {
    trial.run(NO_SEARCH + STUDY + "[[solvers]]\nname = \"enumeration\"\n");
    Files.delete(trial.out().resolve("optima.csv"));
    assertThat(greedysRatios()).containsExactly("1 1", "1.1 1.1");
  }

  @Test
  void anOptimumAboveACostIsNotUsed() throws IOException {
    trial.run(STUDY);
    Path optima = trial.out().resolve("optima.csv");
    Files.writeString(optima, Files.readString(optima).replace(",10,10,", ",12,12,"));
    assertThat(greedysRatios()).containsExactly(" ", "1 1");
    assertThat(String.join("\n", notesOfReport()))
        .contains("the ratios of 1 run from", "contradicts the cost, bound or guarantee of 1 run");
  }

  @Test
  void rowsThatAreNotMergedAreOwnedUpTo() throws IOException {
    Path runs = trial.out().resolve("runs.csv");
    Path part = Files.createDirectories(ResultsFolder.part(trial.out(), "task"));
    List<String> lines = Files.readAllLines(runs);
    Files.write(runs, lines.subList(0, 2));
    Files.write(part.resolve("runs.csv"), List.of(lines.get(0), lines.get(2)));
    assertThat(notesOfReport())
        .anyMatch(note -> note.contains("leaves out 1 finished run in pending/"));
    assertThat(trial.out().resolve("report.html")).content().contains("in pending/");

    Files.delete(runs);
    assertThatThrownBy(this::notesOfReport).hasMessageContaining("1 finished run in pending/");
  }
}
