package org.comedian.harness.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.core.scheme.Epas;
import org.comedian.core.scheme.Mode;
import org.comedian.core.scheme.SchemeParameters;
import org.comedian.harness.figures.Point;
import org.comedian.harness.io.CsvFile;
import org.comedian.harness.report.Run;
import org.comedian.harness.report.Runs;
import org.comedian.harness.results.RunColumn;
import org.comedian.harness.study.Plan;
import org.comedian.harness.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sentences follow the runs: each is tried on made-up rows whose truth is known. */
class FindingsTest {
  @TempDir Path folder;
  private final List<Map<String, String>> rows = new ArrayList<>();

  private void add(String cells) {
    Map<String, String> row =
        new HashMap<>(
            Map.of(
                "run_id",
                "r" + rows.size(),
                "family",
                "euclidean",
                "facilities",
                "300",
                "clients",
                "300",
                "close",
                "2",
                "status",
                "ok",
                "instance_id",
                "i",
                "instance_params",
                "{}",
                "solver_params",
                "{}",
                "seconds",
                "1"));
    for (String cell : cells.split(" ", -1)) {
      row.put(cell.split("=", 2)[0], cell.split("=", 2)[1]);
    }
    rows.add(row);
  }

  private List<Run> runs() throws IOException {
    List<String> header = Stream.of(RunColumn.values()).map(RunColumn::header).toList();
    CsvFile.write(
        folder.resolve("runs.csv"),
        header,
        rows.stream().map(row -> header.stream().map(row::get).toList()).toList());
    return Runs.read(folder);
  }

  @Test
  void aTimeOutIsProjectedAndStaysOutOfTheFit() throws IOException {
    add("solver=coin-toss mode=tight epsilon=1 seconds=1 work=10");
    add("solver=coin-toss mode=tight epsilon=0.5 seconds=8 work=80");
    add("solver=coin-toss mode=tight epsilon=0.25 seconds=64 work=640");
    add(
        "solver=coin-toss mode=tight epsilon=0.125 seconds=100 work=10 work_planned=1000 status=timeout");
    assertThat(new TimeAgainstEpsilon().read(runs()).sentence()).contains("3.00 at ℓ = 2");
    Point last = Medians.curves(runs(), "1/epsilon", "seconds").get(0).points().get(3);
    assertThat(last.evidence()).isEqualTo(Point.Evidence.PROJECTED);
    assertThat(last.y()).isCloseTo(10_000, within(1e-6));
    add("solver=coin-toss mode=tight epsilon=1 close=3 status=timeout");
    assertThat(new TimeAgainstEpsilon().read(runs()).sentence())
        .contains("too few runs finished for a slope at ℓ = 3");
  }

  @Test
  void onlyFixedWorkIsProjected() throws IOException {
    add("solver=epas mode=adaptive epsilon=1 seconds=2 work=1 work_planned=1000 status=timeout");
    add("solver=epas mode=tight epsilon=1 seconds=2 work=1 work_planned=1000 status=timeout");
    add("solver=greedy seconds=0.003");
    assertThat(new TimeAgainstClose().read(runs()).sentence())
        .endsWith(
            "3 ms for greedy, at least 2 s for epas adaptive, a projected 2000 s for epas tight.");
  }

  @Test
  void overtakingMustLast() throws IOException {
    String scheme =
        "solver=epas mode=tight epsilon=0.5 solver_params={\"colouring\":\"polynomial\"} work=50";
    for (String size :
        List.of("facilities=10 work=60", "facilities=20 work=40", "facilities=30 work=90")) {
      add("solver=enumeration seconds=0.5 " + size);
      add(scheme + " " + size.split(" ", 2)[0]);
    }
    assertThat(new TimeAgainstFacilities().read(runs()).sentence())
        .contains("in work from |F| = 30 on (not at 20)", "is not ahead in time at |F| = 30");
  }

  @Test
  void qualityCountsBrokenPromisesAndGreedysWins() throws IOException {
    add("solver=coin-toss mode=tight epsilon=0.5 cost=16 ratio=1.6 delta_ratio=1.6 instance_id=a");
    add("solver=greedy cost=10 ratio=1 seconds=0.1 instance_id=a");
    add("solver=coin-toss mode=tight epsilon=0.5 cost=10 ratio=1 delta_ratio=1 instance_id=b");
    add("solver=greedy cost=11 ratio=1.1 seconds=0.1 instance_id=b");
    assertThat(new QualityAgainstEpsilon().read(runs()).sentence())
        .contains(
            "within 1+ε in 1 of 2 runs",
            "worst ratio of 1.6",
            "best answer on 1,",
            "fastest run on 2");
  }

  @Test
  void qualitySaysWhenTheColouringMadeTheSchemeExact() throws IOException {
    Solver epas = new Epas();
    Settings settings =
        Settings.defaults(epas.parameters())
            .with(Epas.COLOURING, Epas.Colouring.POLYNOMIAL)
            .with(SchemeParameters.MODE, Mode.TIGHT);
    Points line = Points.of(1, new double[] {0, 1, 3, 7, 12});
    Problem problem =
        Problem.closing(Instance.of(PointDistances.of(Geometry.EUCLIDEAN, line, line)), 1);
    add("solver=epas mode=tight epsilon=0.5 ratio=1 colouring=polynomial");
    // Only the message tells, so it comes from a real run.
    rows.get(0).put("message", epas.solve(problem, settings, RunContext.unlimited(1)).message());
    add("solver=epas mode=tight epsilon=0.5 ratio=1 colouring=identity");
    add("solver=epas mode=tight epsilon=0.5 ratio=1 colouring=polynomial");
    Experiment.Finding finding = new QualityAgainstEpsilon().read(runs());
    assertThat(finding.sentence()).contains("optimal in 3 (2 of them with a colour for each");
    assertThat(finding.figures().get(0).caption())
        .contains("In 1 run the scheme used the identity", "In 1 run the polynomial");
  }

  @Test
  void aTrialWithoutAnAnswerIsAFailure() throws IOException {
    add(
        "solver=coin-toss mode=tight epsilon=0.25 solver_params={\"trials\":10} ratio=1 repetition=1");
    add(
        "solver=coin-toss mode=tight epsilon=0.25 solver_params={\"trials\":10} status=no-solution repetition=2");
    assertThat(new ChanceAgainstTrials().read(runs()).sentence())
        .contains("50% of the time at 10 trials");
  }

  @Test
  void theGapMarksWhatWasCutShort() throws IOException {
    add("solver=greedy ratio=1.5");
    add("solver=enumeration ratio=1.25 status=timeout");
    assertThat(new CapacitatedGap().read(runs()).sentence())
        .contains("1.250 for enumeration (cut short)", "1.500 for greedy,");
  }

  @Test
  void thePageLeadsWithAFailedClaimAndAMissedControl() throws IOException {
    Files.writeString(
        folder.resolve("claims.csv"),
        """
        claim,statement,verdict,cases,worst,bound,control,measure,broken_variant,failure,counterexample
        lemma-1,s,fails,3,2,1,caught,m,b,too <large>,counterexamples/lemma-1.json
        lemma-2,s,holds,3,0,1,missed,m,b,,
        """);
    Reproduction.report(folder, note -> {});
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "1 of 2 claims held",
            "lemma-1 fails: too &lt;large&gt;",
            "lemma-2 missed",
            "beyond experiment",
            "not finished");
  }

  @Test
  void everyStudyIsValidInBothSizes() throws IOException {
    for (Experiment experiment : Experiment.all()) {
      for (String name : List.of(experiment.name(), experiment.name() + "-full")) {
        assertThat(Plan.of(Study.builtIn(name), List.of(), note -> {}).name()).isEqualTo(name);
      }
    }
  }
}
