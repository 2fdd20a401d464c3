package org.comedian.core.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.GraphDistances;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.TableDistances;
import org.comedian.core.testing.BruteForce;
import org.comedian.core.testing.Problems;

class InfeasibilityTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Provide
  Arbitrary<Problems.Sample> problems() {
    return Problems.any();
  }

  @Property(seed = "1", tries = 1000)
  void isAlwaysRightAndCompleteOnPointsAndUndirectedGraphs(
      @ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Distances distances = problem.instance().distances();
    boolean proven = Infeasibility.reason(problem).isPresent();
    if (proven
        || distances instanceof PointDistances
        || (distances instanceof GraphDistances graph && !graph.directed())) {
      assertThat(proven).isEqualTo(Double.isInfinite(BruteForce.optimum(problem)));
    }
  }

  @Example
  void namesTheClientsThatAreCutOff() {
    Instance instance =
        table(new double[][] {{1, 1}, {NONE, NONE}}).withClientIds(List.of("town", "island"));
    assertThat(Infeasibility.reason(Problem.closing(instance, 0)))
        .contains("client 'island' can reach no facility, even with all open");
    assertThat(Infeasibility.reason(Problem.closing(instance.withWeights(1, 0), 0))).isEmpty();
  }

  @Example
  void countsTheParts() {
    Instance instance = table(new double[][] {{1, 1, NONE}, {NONE, NONE, 1}});
    assertThat(Infeasibility.reason(Problem.closing(instance, 2)).orElseThrow())
        .contains("2 parts", "clients '1', '2'", "at most 1 can close");
  }

  @Example
  void namesFacilitiesThatClientsCannotDoWithout() {
    Instance instance = table(new double[][] {{1, NONE}, {1, 1}, {NONE, 1}});
    assertThat(Infeasibility.reason(Problem.closing(instance, 1)).orElseThrow())
        .startsWith("clients '1', '3' would be cut off without facilities '1', '2'");
  }

  @Example
  void saysHowMuchCapacityIsLacking() {
    Instance instance = table(new double[][] {{1, 1, 1}}).withWeights(10).withCapacities(3, 7, 4);
    assertThat(Infeasibility.reason(Problem.closing(instance, 2)))
        .contains(
            "closing 2 leaves a capacity of at most 7 for a demand of 10, so 3 is lacking; close at most 1");
  }

  @Example
  void findsAShortageInOneCorner() {
    Instance instance =
        table(new double[][] {{1, NONE}, {1, 1}}).withWeights(5, 1).withCapacities(3, 9);
    assertThat(Infeasibility.reason(Problem.closing(instance, 0)))
        .contains(
            "even with all open, client '1' can reach a capacity of only 3 for a demand of 5, so 2 is lacking");
  }

  private static Instance table(double[][] rows) {
    return Instance.of(TableDistances.ofRows(rows));
  }
}
