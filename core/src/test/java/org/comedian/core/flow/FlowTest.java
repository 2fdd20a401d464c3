package org.comedian.core.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Status;
import org.comedian.core.baseline.Enumeration;
import org.comedian.core.cost.Assignment;
import org.comedian.core.cost.Objective;
import org.comedian.core.distance.TableDistances;
import org.comedian.core.testing.BruteForce;
import org.comedian.core.testing.Problems;
import org.junit.jupiter.api.Test;

class FlowTest {
  @Provide
  Arbitrary<Problems.Sample> problems() {
    return Problems.samples(10, true);
  }

  @Property(seed = "1", tries = 1000)
  void assignsAllWeightWithinTheCapacitiesAtLeastCost(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    Instance instance = problem.instance();
    int[] closed = Arrays.copyOf(problem.closable(), problem.close());
    Assignment assignment = Objective.assign(instance, closed);
    assertThat(assignment.cost()).isCloseTo(new BruteForce(instance).cost(closed), within(1e-9));
    assertThat(assignment.client())
        .isSorted()
        .contains(IntStream.range(0, instance.clients()).toArray());
    double[] sent = new double[instance.clients()];
    double[] load = new double[instance.facilities()];
    for (int share = 0; share < assignment.shares(); share++) {
      int client = assignment.client()[share];
      int facility = assignment.facility()[share];
      sent[client] += assignment.amount()[share];
      if (facility >= 0) {
        load[facility] += assignment.amount()[share];
        assertThat(Arrays.binarySearch(closed, facility)).isNegative();
        assertThat(load[facility]).isLessThanOrEqualTo(instance.capacity(facility) + 1e-9);
        assertThat(assignment.distance()[share])
            .isEqualTo(instance.distances().between(client, facility));
      }
    }
    for (int client = 0; client < sent.length; client++) {
      assertThat(sent[client]).isCloseTo(instance.weight(client), within(1e-9));
    }
  }

  @Property(seed = "2", tries = 500)
  void staysCheapestThroughClosingsReopeningsAndTrials(@ForAll("problems") Problems.Sample sample) {
    Problem problem = sample.problem();
    int facilities = problem.instance().facilities();
    BruteForce force = new BruteForce(problem.instance());
    Flow flow = new Flow(problem, Deadline.never());
    Random random = new Random(sample.seed());
    for (int step = 0; step < 30; step++) {
      int facility = random.nextInt(facilities);
      double before = flow.cost();
      flow.mark();
      if (flow.isClosed(facility)) {
        flow.reopen(facility);
      } else if (flow.feasible()) {
        double rise = flow.closingCost(facility, Double.POSITIVE_INFINITY);
        assertThat(flow.closingBound(facility)).isLessThanOrEqualTo(rise + 1e-9);
        assertThat(flow.closingCost(facility, 1)).isBetween(Math.min(rise, 1) - 1e-9, rise + 1e-9);
        flow.close(facility);
        assertThat(flow.cost()).isCloseTo(before + rise, within(1e-9));
      } else if (random.nextInt(3) == 0) {
        flow.close(facility);
      }
      int[] closed = IntStream.range(0, facilities).filter(flow::isClosed).toArray();
      assertThat(flow.cost()).isCloseTo(force.cost(closed), within(1e-9));
      if (random.nextInt(4) == 0) {
        flow.rollBack();
        assertThat(flow.cost()).isEqualTo(before);
      } else {
        flow.commit();
      }
    }
  }

  @Example
  void fitsDecimalWeightsThatFillACapacity() {
    Instance instance =
        Instance.of(TableDistances.ofRows(new double[] {0, 5}, new double[] {0, 5}))
            .withWeights(0.1, 0.2)
            .withCapacities(0.3, 1);
    assertThat(Objective.assign(instance).facility()).containsExactly(0, 0);
    assertThat(Objective.cost(instance, 1)).isZero();
  }

  /** Here a share of a few units lies in the middle of a path that its own client refills. */
  @Example
  void isNotHeldUpByACrumb() {
    Problem problem = new Problems.Sample(236, 14, true).problem();
    assertThat(new Enumeration().solve(problem).status()).isEqualTo(Status.OK);
  }

  @Test
  void aHugeDistanceInOneClosureDoesNotSpoilTheNext() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      double[][] rows = new double[12][];
      Arrays.setAll(
          rows, client -> random.ints(8, 0, 20).mapToDouble(d -> d < 10 ? d : 1e20).toArray());
      Instance instance =
          Instance.of(TableDistances.ofRows(rows)).withCapacities(3, 3, 3, 3, 3, 3, 3, 3);
      Problem problem = Problem.closing(instance, 3);
      Flow flow = new Flow(problem, Deadline.never());
      for (int[] closed : BruteForce.closures(problem)) {
        double afresh = new Flow(problem, Deadline.never()).moveTo(closed);
        assertThat(flow.moveTo(closed)).isCloseTo(afresh, within(1e-9 * afresh));
      }
    }
  }
}
