package org.comedian.harness.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are worked out by hand, or with SciPy 1.17 where that is said. */
class SampleTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** One value for each instance; a negative one is censored at its size. */
  private static Sample sample(double... values) {
    return new Sample(
        IntStream.range(0, values.length)
            .mapToObj(i -> new Observation("instance " + i, Math.abs(values[i]), values[i] < 0))
            .toList());
  }

  @Test
  void quantilesAreOfTypeSeven() {
    assertThat(Quantiles.ofSorted(new double[] {1, 2, 4, 10}, 0.25)).isEqualTo(1.75);
    assertThat(Quantiles.ofSorted(new double[] {1, 2, 4, 10}, 0.75)).isEqualTo(5.5);
    assertThat(Quantiles.median(1, 2, INFINITY)).isEqualTo(2);
    assertThat(Quantiles.median(1, INFINITY, INFINITY, INFINITY)).isEqualTo(INFINITY);
  }

  @Test
  void intervalsAgreeWithScipysPercentileBootstrap() {
    Sample sample = sample(IntStream.rangeClosed(1, 40).asDoubleStream().toArray());
    assertThat(sample.geometricMean().value()).isCloseTo(15.768527022963259, within(1e-12));
    assertThat(sample.geometricMean().low()).isCloseTo(11.88, within(0.4));
    assertThat(sample.geometricMean().high()).isCloseTo(20.30, within(0.4));
    assertThat(sample.median().value()).isEqualTo(20.5);
    assertThat(sample.median().low()).isCloseTo(14.5, within(0.6));
    assertThat(sample.median().high()).isCloseTo(26.5, within(0.6));
  }

  @Test
  void aFewTimeOutsLeaveTheMedianKnownButNotTheMean() {
    Sample sample = sample(1, 2, 4, -8, -16);
    assertThat(sample.median().exact()).isEqualTo(4);
    assertThat(sample.median().high()).isEqualTo(INFINITY);
    assertThat(sample.geometricMean().exact()).isNaN();
    assertThat(sample.geometricMean().value()).isCloseTo(4, within(1e-12));
  }

  @Test
  void aMedianThatDependsOnATimeOutIsABound() {
    assertThat(sample(1, 2, -10, -10).plainMedian())
        .isEqualTo(new Estimate(6, Double.NaN, Double.NaN, true));
    assertThat(sample(-1, 2, 3).median().atLeast()).isTrue();
  }

  @Test
  void repetitionsDoNotNarrowAnInterval() {
    List<Observation> once =
        IntStream.rangeClosed(1, 8)
            .mapToObj(i -> new Observation("instance " + i, i, false))
            .toList();
    List<Observation> often = Collections.nCopies(20, once).stream().flatMap(List::stream).toList();
    assertThat(new Sample(often).median()).isEqualTo(new Sample(once).median());
  }

  @Test
  void oneValueHasNoIntervalAndNoneHasNoValue() {
    assertThat(sample(3).median()).isEqualTo(new Estimate(3, Double.NaN, Double.NaN, false));
    assertThat(sample().geometricMean().value()).isNaN();
    assertThat(sample(0, 5).geometricMean().value()).isZero();
  }

  @Test
  void aFitAgreesWithScipyAndLeavesOutCensoredMedians() {
    PowerLaw law =
        PowerLaw.fit(
                Map.of(
                    1.0,
                    sample(3),
                    2.0,
                    sample(13),
                    4.0,
                    sample(45),
                    8.0,
                    sample(200),
                    16.0,
                    sample(700, 750, -1000),
                    32.0,
                    sample(900, -1000, -1000)))
            .orElseThrow();
    assertThat(law.exponent()).isCloseTo(1.9874985040957804, within(1e-9));
    assertThat(law.low()).isCloseTo(1.8962967600513165, within(1e-7));
    assertThat(law.high()).isCloseTo(2.0787002481402443, within(1e-7));
    assertThat(law.at(1)).isCloseTo(3.0724183044646134, within(1e-9));
    assertThat(law.leftOut()).isEqualTo(1);
    assertThat(PowerLaw.fit(Map.of(1.0, sample(3), 2.0, sample(13), 4.0, sample(-20)))).isEmpty();
  }
}
