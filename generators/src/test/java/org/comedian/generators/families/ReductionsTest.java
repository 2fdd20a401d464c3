package org.comedian.generators.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comedian.generators.families.Samples.generate;
import static org.comedian.generators.families.Samples.optimum;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Settings;
import org.comedian.core.cost.Objective;
import org.comedian.core.exact.BranchAndBound;
import org.comedian.generators.Edge;
import org.comedian.generators.Family;
import org.comedian.generators.LoadedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionsTest {
  private static final List<Edge> PENTAGON =
      List.of(new Edge(0, 1), new Edge(1, 2), new Edge(2, 3), new Edge(3, 4), new Edge(4, 0));

  @Test
  void aPentagonHasTwoIndependentVerticesAndThreeNonblockers() {
    Instance independent = Reductions.independentSet(5, PENTAGON);
    assertThat(optimum(independent, 2)).isEqualTo(5);
    assertThat(optimum(independent, 3)).isEqualTo(7);
    Instance nonblocker = Reductions.nonblocker(5, PENTAGON);
    assertThat(optimum(nonblocker, 3)).isEqualTo(3);
    assertThat(optimum(nonblocker, 4)).isEqualTo(6);
  }

  @Test
  void loopsAndRepeatedEdgesGetNoClient() {
    assertThat(
            Reductions.independentSet(2, List.of(new Edge(0, 1), new Edge(1, 0), new Edge(1, 1)))
                .clients())
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void thePlantedSetIsALargestOne(int planted) {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance =
          generate("independent-set vertices=11 degree=" + seed + " planted=" + planted, null, seed)
              .instance();
      assertThat(optimum(instance, planted)).isEqualTo(instance.clients());
      assertThat(optimum(instance, planted + 1)).isGreaterThan(instance.clients());
    }
  }

  @Test
  void aFileGivesItsGraphOrTheComplement(@TempDir Path folder) throws IOException {
    Path star =
        Files.writeString(
            folder.resolve("star.clq"), "p edge 5 5\ne 1 2\ne 2 1\ne 1 3\ne 1 4\ne 1 5\n");
    LoadedInstance plain = fromFile(star, false);
    assertThat(plain.optimum()).isNull();
    assertThat(optimum(plain.instance(), 4)).isEqualTo(4);
    Instance complement = fromFile(star, true).instance();
    assertThat(optimum(complement, 2)).isEqualTo(6);
    assertThat(optimum(complement, 3)).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"johnson8-2-4, 168", "hamming6-4, 1312"})
  void publicGraphsCostTheirEdgesUpToTheirCliqueNumber(String name, int edges) {
    String data = System.getProperty("comedian.data", "");
    assumeTrue(!data.isEmpty(), "set comedian.data to the folder of public instances");
    Instance instance = fromFile(Path.of(data, "dimacs", name + ".clq"), true).instance();
    assertThat(instance.clients()).isEqualTo(edges);
    assertThat(solved(instance, 4)).isEqualTo(edges);
    assertThat(solved(instance, 5)).isGreaterThan(edges);
  }

  @Test
  void theGadgetHasThePapersDistancesLoadsAndCapacities() {
    // Element 3 is in no set, so no path through a member leads to it.
    List<int[]> sets = List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0});
    Instance gadget = Reductions.maxCoverage(4, sets);
    for (int from = 0; from < 7; from++) {
      for (int to = 0; to < 7; to++) {
        int low = Math.min(from, to);
        int element = Math.max(from, to) - 3;
        boolean sameKind = low >= 3 || element < 0;
        int expected =
            from == to
                ? 0
                : sameKind ? 2 : IntStream.of(sets.get(low)).anyMatch(u -> u == element) ? 1 : 3;
        assertThat(gadget.distances().between(from, to)).isEqualTo(expected);
      }
    }
    assertThat(IntStream.range(0, 7).mapToDouble(gadget::weight).toArray())
        .containsExactly(2, 2, 1, 5, 5, 5, 5);
    assertThat(IntStream.range(0, 7).mapToDouble(gadget::capacity).toArray())
        .containsExactly(2, 2, 1, 6, 6, 6, 6);
  }

  @ParameterizedTest
  @CsvSource({"2, 12, 8", "3, 129, 81", "4, 1672, 1024"})
  void decoysCostMoreThanTheCover(int k, double decoys, double cover) {
    LoadedInstance loaded = generate("max-coverage kind=decoy k=" + k, null, 1);
    assertThat(Objective.cost(loaded.instance(), IntStream.range(0, k).toArray()))
        .isEqualTo(decoys);
    assertThat(Objective.cost(loaded.instance(), IntStream.range(k, 2 * k).toArray()))
        .isEqualTo(cover);
    assertThat(loaded.optimum()).isEqualTo(cover);
  }

  private static LoadedInstance fromFile(Path file, boolean complement) {
    Family family = new IndependentSetFamily();
    Map<String, String> given =
        Map.of("graph", file.toString(), "complement", Boolean.toString(complement));
    return family.generate(Settings.parse(family.parameters(), given), null, 1);
  }

  private static double solved(Instance instance, int close) {
    return Objective.cost(
        instance, new BranchAndBound().solve(Problem.closing(instance, close)).closedArray());
  }
}
