package org.comedian.generators.families;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.comedian.core.Instance;
import org.comedian.core.cost.Objective;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;

class TwinsTest {
  @Property(seed = "1", tries = 30)
  void thePartitionIsGoodForATrueOptimum(
      @ForAll @IntRange(min = 2, max = 3) int close,
      @ForAll @IntRange(max = 4) int more,
      @ForAll long seed) {
    Twins twins = Twins.plant(Twins.fewestFacilities(close) + more, close, seed);
    Instance instance = twins.instance();
    int[] optimum = twins.optimum().stream().mapToInt(Integer::intValue).toArray();
    assertThat(Objective.cost(instance, optimum))
        .isEqualTo(twins.optimalCost())
        .isEqualTo(Samples.optimum(instance, close));
    assertThat(twins.partA()).containsAll(twins.optimum());
    // A closed facility's only client sits on it, so where that goes is the whole support.
    for (int facility : optimum) {
      assertThat(instance.distances().between(facility, facility)).isZero();
      assertThat(Objective.assign(instance, optimum).facility()[facility]).isNotIn(twins.partA());
    }
  }

  @Property(seed = "1", tries = 60)
  void bothStepsOfAlgorithmOneMatter(
      @ForAll @IntRange(min = 2, max = 12) int close,
      @ForAll @IntRange(max = 20) int more,
      @ForAll @DoubleRange(min = 0.05, max = 2) double epsilon,
      @ForAll @DoubleRange(min = 0.5, max = 1) double guess,
      @ForAll long seed) {
    Twins twins = Twins.plant(Twins.fewestFacilities(close) + more, close, seed);
    double threshold = epsilon * guess * twins.optimalCost() / (3 * close * close);
    assertThat(ratio(twins, true, threshold)).isOne();
    assertThat(ratio(twins, false, threshold)).isGreaterThan(2.9);
    assertThat(ratio(twins, true, Double.POSITIVE_INFINITY)).isGreaterThan(2.9);
    assertThat(ratio(twins, false, Double.POSITIVE_INFINITY)).isGreaterThan(2.9);
  }

  /** Lemma 4 on the good partition. An infinite threshold turns step 2 off. */
  private static double ratio(Twins twins, boolean stepOne, double threshold) {
    int[] closed =
        twins.partA().stream()
            .sorted(
                Comparator.comparingDouble(
                    facility -> marginal(twins, facility, stepOne, threshold)))
            .limit(twins.optimum().size())
            .mapToInt(Integer::intValue)
            .toArray();
    return Objective.cost(twins.instance(), closed) / twins.optimalCost();
  }

  /** m(f), where client f is the whole cell of facility f. */
  private static double marginal(Twins twins, int facility, boolean stepOne, double threshold) {
    PointDistances distances = (PointDistances) twins.instance().distances();
    PointDistances apart = PointDistances.among(Geometry.EUCLIDEAN, distances.facilityPoints());
    Set<Integer> required = new HashSet<>(Set.of(facility));
    if (stepOne) {
      double toB =
          apart.between(
              facility, nearest(apart, facility, other -> !twins.partA().contains(other)));
      twins.partA().stream()
          .filter(other -> apart.between(facility, other) < toB)
          .forEach(required::add);
    }
    double weight = twins.instance().weight(facility);
    while (true) {
      int next = nearest(distances, facility, other -> !required.contains(other));
      double moved = weight * distances.between(facility, next);
      if (!twins.partA().contains(next) || moved <= threshold) {
        return moved - weight * distances.between(facility, facility);
      }
      required.add(next);
    }
  }

  private static int nearest(PointDistances distances, int from, IntPredicate eligible) {
    return IntStream.range(0, distances.facilities())
        .filter(eligible)
        .boxed()
        .min(Comparator.comparingDouble(to -> distances.between(from, to)))
        .orElseThrow();
  }
}
