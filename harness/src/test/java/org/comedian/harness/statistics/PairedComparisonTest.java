package org.comedian.harness.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.comedian.harness.statistics.PairedComparison.Bounds;
import org.junit.jupiter.api.Test;

class PairedComparisonTest {
  /** A negative value is censored at its size. */
  private static List<Bounds> values(double... values) {
    return Arrays.stream(values)
        .mapToObj(v -> new Bounds(Math.abs(v), v < 0 ? Double.POSITIVE_INFINITY : v))
        .toList();
  }

  @Test
  void theExactTestHoldsUnderTiesAndZeros() {
    // 66 of the 1,024 choices of signs are as extreme.
    SignedRanks test = SignedRanks.test(1, 1, -1, 2, 2, 3, 0, 0, -4, 5, 5, 6);
    assertThat(test.p()).isEqualTo(66.0 / 1024);
    assertThat(test.effect()).isEqualTo(37.0 / 55);
    assertThat(SignedRanks.test(-1, -2, -3, -4, -5)).isEqualTo(new SignedRanks(2.0 / 32, -1));
  }

  @Test
  void theLargeSampleTestAgreesWithScipy() {
    double[] differences = IntStream.range(0, 80).mapToDouble(i -> i * 7 % 11 - 4).toArray();
    assertThat(SignedRanks.test(differences).p()).isCloseTo(0.012287040177054957, within(1e-12));
  }

  @Test
  void solversThatDifferOnlyByRoundingTie() {
    assertThat(PairedComparison.of(values(0.3, 0, 7), values(0.1 + 0.2, 0, 7)))
        .isEqualTo(new PairedComparison(0, 3, 0, 0, new SignedRanks(1, 0), 1, 1));
  }

  @Test
  void holmsAdjustmentNeverReordersOrPassesOne() {
    assertThat(SignedRanks.holm(0.04, 0.01, 0.03, 0.005))
        .containsExactly(new double[] {0.06, 0.03, 0.06, 0.02}, within(1e-15));
    assertThat(SignedRanks.holm(0.6, 0.7)).containsExactly(1, 1);
  }

  @Test
  void aTimeOutLosesOnlyToAnEarlierFinish() {
    PairedComparison pair =
        PairedComparison.of(values(1, 2, -10, 20, 8), values(-10, -10, -10, -10, 1));
    assertThat(List.of(pair.wins(), pair.ties(), pair.losses(), pair.undecided()))
        .containsExactly(2, 0, 1, 2);
    // The two wins share the ranks 2 and 3, above the loss by a factor of 8.
    assertThat(pair.test().effect()).isEqualTo(-4.0 / 6);
    assertThat(pair.leastFactor()).isZero();
    assertThat(pair.mostFactor()).isEqualTo(2);
  }

  @Test
  void swappingTheSolversMirrorsTheResult() {
    List<Bounds> first = values(1, 4, 2, 32);
    List<Bounds> second = values(2, 1, 2, 1);
    assertThat(PairedComparison.of(first, second).reversed())
        .isEqualTo(PairedComparison.of(second, first));
  }

  @Test
  void aDataSetIsOnePairInTheTest() {
    List<String> dataSets = List.of("a", "a", "a", "b", "b", "c", "c");
    List<Bounds> first = values(1, 5, 5, 1, 1, 1, -9);
    List<Bounds> second = values(2, 5, 5, 3, 4, -9, 1);
    PairedComparison pair = PairedComparison.of(first, second, dataSets);
    assertThat(List.of(pair.wins(), pair.ties(), pair.losses())).containsExactly(4, 2, 1);
    // Ties do not outvote the win on a, and the two time-outs on c cancel.
    assertThat(pair.test()).isEqualTo(new SignedRanks(0.5, -1));
    assertThat(pair.reversed()).isEqualTo(PairedComparison.of(second, first, dataSets));
  }
}
