package org.comedian.harness.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.comedian.core.Status;
import org.comedian.harness.results.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealFilesTest {
  private static final String ENUMERATION = "[[solvers]]\nname = \"enumeration\"\n";

  @TempDir Path folder;

  /** The values are those of HiGHS, a MIP solver, and so independent of every solver here. */
  private static void assertEnumerated(Trial trial, String instance, int close, double cost)
      throws IOException {
    assertThat(trial.rowsOf("enumeration"))
        .filteredOn(
            row ->
                instance.equals(row.get("instance"))
                    && String.valueOf(close).equals(row.get("close")))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(Double.parseDouble(row.get("cost"))).isCloseTo(cost, within(1e-9 * cost));
              assertThat(row).containsEntry("ratio", "1");
            });
  }

  @Test
  void theFourSolversFinishOnPublicFiles() throws IOException {
    String data = System.getProperty("comedian.data", "");
    assumeTrue(!data.isEmpty(), "needs -Dcomedian.data=FOLDER");
    String study =
        """
        warm_up = "off"
        time_limit = "5m"
        [[instances]]
        file = ["tsplib/berlin52.tsp", "tsplib/rl1304.tsp", "orlib/pmed1.txt"]
        close = 2
        [[instances]]
        label = "three"
        file = ["tsplib/berlin52.tsp", "orlib/pmed1.txt"]
        close = 3
        [[instances]]
        label = "San Francisco"
        file = "csv/SF_store_site_16_longlat.csv"
        clients = "csv/SF_demand_205_centroid_uniform_weight.csv"
        column = "weight=POP2000"
        close = 3
        [[solvers]]
        name = ["epas", "coin-toss"]
        epsilon = 0.5
        [[solvers]]
        name = ["local-search", "enumeration"]
        """;
    Trial trial = new Trial(folder);
    assertThat(
            trial
                .run(trial.plan(new Study("real.toml", study, Path.of(data).toAbsolutePath())), 1)
                .count(Status.OK))
        .isEqualTo(24);
    assertEnumerated(trial, "three berlin52.tsp", 3, 52);
    assertEnumerated(trial, "three pmed1.txt", 3, 5);
    assertEnumerated(trial, "San Francisco", 3, 1367262.6935777774);
  }

  @Test
  void enumerationRespectsTheCapacitiesOfSchools() throws IOException {
    String study =
        "warm_up = \"off\"\n[[instances]]\nlabel = \"schools\"\nfile = \"schools.csv\"\nclients = \"blocks.csv\"\nclose = [1, 3, 4, 7]\n"
            + ENUMERATION;
    Trial trial = new Trial(folder);
    Tally tally =
        trial.run(
            trial.plan(
                new Study(
                    "schools.toml", study, Path.of("src/test/resources/cases").toAbsolutePath())),
            1);
    assertEnumerated(trial, "schools", 1, 446101.42199023167);
    assertEnumerated(trial, "schools", 3, 458847.9106626046);
    assertEnumerated(trial, "schools", 4, 483382.51228837576);
    assertThat(tally.count(Status.INFEASIBLE)).isEqualTo(1);
  }
}
