package org.comedian.core.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.comedian.core.Numbers;
import org.comedian.core.Problem;
import org.comedian.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
  @ParameterizedTest
  @CsvSource({
    "27,1,1,TIGHT",
    "64,1,2,TIGHT",
    "30,2,2,TIGHT",
    "22,2,3,TIGHT",
    "18,3,2,TIGHT",
    "24,2,2,PAPER"
  })
  void thePolynomialFamilySeparatesEveryPairOfSets(int numbers, int close, int support, Mode mode) {
    ColourCoding family =
        ColourCoding.polynomial(numbers, close, BigInteger.valueOf(support), mode);
    assertThat(family.sharesColours()).isTrue();
    long[] partitions = bits(family);
    long[] spared = bits(ColourCoding.identity(numbers, support));
    for (long closed : bits(ColourCoding.identity(numbers, close))) {
      long[] holding =
          LongStream.of(partitions).filter(partA -> (partA & closed) == closed).toArray();
      assertThat(
              LongStream.of(spared)
                  .filter(
                      others ->
                          (others & closed) == 0
                              && LongStream.of(holding).allMatch(partA -> (partA & others) != 0))
                  .count())
          .isZero();
    }
  }

  @Test
  void theIdentityListsEverySubsetOnce() {
    long[] subsets = LongStream.range(0, 1 << 11).filter(set -> Long.bitCount(set) == 4).toArray();
    assertThat(bits(ColourCoding.identity(11, 4))).isEqualTo(subsets);
  }

  @Test
  void steppingJumpingAndAskingAgree() {
    RandomPartitions.Coin coin = new RandomPartitions.Coin(0.15, -1);
    for (PartitionFamily family :
        List.of(
            ColourCoding.polynomial(700, 2, BigInteger.TWO, Mode.TIGHT),
            ColourCoding.polynomial(700, 1, BigInteger.TWO, Mode.TIGHT),
            RandomPartitions.ofTrials(200, 700, coin, 1))) {
      Partition.Cursor cursor = family.cursor();
      for (int index = 0; index < family.size().intValueExact(); index++) {
        cursor.moveTo(index);
        assertThat(IntStream.range(0, 700).filter(cursor::inA).toArray())
            .isEqualTo(family.partA(index));
      }
    }
  }

  @Test
  void aFamilyBeyondALongStillStreams() {
    ColourCoding family = ColourCoding.polynomial(9, 3, BigInteger.TEN.pow(30), Mode.PAPER);
    assertThat(family.size().bitLength()).isGreaterThan(700);
    assertThat(family.partA(4)).containsExactly(0, 1, 4);
    assertThat(family.partA(Long.MAX_VALUE / 4)).isEmpty();
  }

  @Test
  void tossesAreIndependentAndOfTheRightBias() {
    int trials = 100_000;
    RandomPartitions family =
        RandomPartitions.ofTrials(trials, 10, new RandomPartitions.Coin(0.3, -1), 1);
    int[] counts = new int[1 << 10];
    LongStream.of(bits(family)).forEach(partA -> counts[(int) partA]++);
    for (int first = 0; first < 10; first++) {
      for (int second = first; second < 10; second++) {
        int both = 1 << first | 1 << second;
        double chance = first == second ? 0.3 : 0.09;
        double seen =
            IntStream.range(0, counts.length)
                .filter(set -> (set & both) == both)
                .map(set -> counts[set])
                .sum();
        assertThat(seen)
            .isCloseTo(trials * chance, within(4 * Math.sqrt(trials * chance * (1 - chance))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,0.5,6.6e5,2.2e4,5.1e5",
    "2,0.1,1.3e7,5.0e5,5.0e7",
    "3,0.5,3.3e8,4.9e6,2.1e9",
    "4,0.5,5.3e11,1.5e9,1.2e13"
  })
  void plansTheDocumentedWork(
      int close, double epsilon, double paperTrials, double tightTrials, double tightFamily) {
    Problem problem = Problem.closing(Fixtures.uniform(10_000, 1, 1), close);
    assertThat(planned(new CoinToss(), problem, "mode=paper epsilon=" + epsilon))
        .isEqualTo(paperTrials);
    assertThat(planned(new CoinToss(), problem, "mode=tight epsilon=" + epsilon))
        .isEqualTo(tightTrials);
    assertThat(planned(new Epas(), problem, "mode=tight epsilon=" + epsilon))
        .isEqualTo(tightFamily);
  }

  private static double planned(Solver solver, Problem problem, String settings) {
    BigInteger work =
        solver.plannedWork(problem, Fixtures.settings(solver, settings)).orElseThrow();
    return Double.parseDouble(Numbers.rounded(work.doubleValue(), 2));
  }

  private static long[] bits(PartitionFamily family) {
    return LongStream.range(0, family.size().longValueExact())
        .map(index -> IntStream.of(family.partA(index)).mapToLong(member -> 1L << member).sum())
        .toArray();
  }
}
