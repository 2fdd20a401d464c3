package org.comedian.core.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.cost.Objective;
import org.comedian.core.distance.TableDistances;
import org.junit.jupiter.api.Test;

/** Theorem 4.2's gadget for k = 3, on the set system whose first three sets trap the heuristics. */
class DecoyGadgetTest {
  private static final int SETS = 6;
  private static final int ELEMENTS = 81;

  @Test
  void heuristicsStopAtTheDecoysAndEnumerationFindsTheCover() {
    Problem problem = Problem.closing(gadget(), 3);
    assertThat(new Greedy().solve(problem).closed()).containsExactly(0, 1, 2);
    assertThat(new LocalSearch().solve(problem).closed()).containsExactly(0, 1, 2);
    assertThat(new Enumeration().solve(problem).closed()).containsExactly(3, 4, 5);
    assertThat(Objective.cost(problem.instance(), 0, 1, 2)).isEqualTo(129);
    assertThat(Objective.cost(problem.instance(), 3, 4, 5)).isEqualTo(81);
  }

  private static Instance gadget() {
    int size = SETS + ELEMENTS;
    double[][] rows = new double[size][];
    Arrays.setAll(
        rows,
        from ->
            IntStream.range(0, size)
                .mapToDouble(to -> distance(Math.min(from, to), Math.max(from, to)))
                .toArray());
    return Instance.of(TableDistances.ofRows(rows))
        .withWeights(
            IntStream.range(0, size).mapToDouble(at -> at < SETS ? 27 : ELEMENTS + 1).toArray())
        .withCapacities(
            IntStream.range(0, size).mapToDouble(at -> at < SETS ? 27 : ELEMENTS + 2).toArray());
  }

  private static double distance(int lower, int higher) {
    if (lower >= SETS || higher < SETS) {
      return lower == higher ? 0 : 2;
    }
    int element = higher - SETS;
    boolean member =
        lower < 3 ? element / (int) Math.pow(3, lower + 1) % 3 == 0 : element % 3 == lower - 3;
    return member ? 1 : 3;
  }
}
