package org.comedian.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Seeds;
import org.comedian.core.distance.Arcs;
import org.comedian.core.distance.Distances;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.GraphDistances;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.core.distance.Rounding;
import org.comedian.core.distance.TableDistances;

/**
 * Small awkward problems: points, graphs and tables, with ties, coinciding points, zero and decimal
 * weights, unreachable pairs, kept facilities, and ℓ from 0 to |F|−1. Some are infeasible.
 */
public final class Problems {
  private static final int USUAL_FACILITIES = 8;

  private final Random random;

  private Problems(long seed) {
    random = new Random(Seeds.derive(seed, "problem"));
  }

  /** A problem with the recipe that makes it again, which is what a failed property prints. */
  public record Sample(long seed, int mostFacilities, boolean capacitated) {
    public Problem problem() {
      return new Problems(seed).problem(mostFacilities, capacitated);
    }
  }

  public static Arbitrary<Sample> uncapacitated() {
    return samples(USUAL_FACILITIES, false);
  }

  public static Arbitrary<Sample> capacitated() {
    return samples(USUAL_FACILITIES, true);
  }

  public static Arbitrary<Sample> any() {
    return Arbitraries.oneOf(List.of(uncapacitated(), capacitated()));
  }

  public static Arbitrary<Sample> samples(int mostFacilities, boolean capacitated) {
    return Arbitraries.randomValue(
        random -> new Sample(random.nextLong(), mostFacilities, capacitated));
  }

  private Problem problem(int mostFacilities, boolean capacitated) {
    int facilities = 1 + Math.max(random.nextInt(mostFacilities), random.nextInt(mostFacilities));
    int clients = 1 + random.nextInt(2 * mostFacilities);
    Distances distances =
        switch (random.nextInt(4)) {
          case 0 -> graph(facilities, clients);
          case 1 -> table(facilities, clients);
          default -> points(facilities, clients);
        };
    int close =
        switch (random.nextInt(12)) {
          case 0 -> 0;
          case 1 -> facilities - 1;
          default -> Math.min(facilities - 1, 1 + random.nextInt(1 + 2 * facilities / 3));
        };
    Instance instance = weighted(Instance.of(distances));
    Problem problem =
        Problem.closing(capacitated ? limited(instance, facilities - close) : instance, close);
    return oneIn(4)
        ? problem.keeping(draw(1 + random.nextInt(facilities - close), facilities))
        : problem;
  }

  private Distances points(int facilities, int clients) {
    Geometry geometry = oneIn(3) ? Geometry.MANHATTAN : Geometry.EUCLIDEAN;
    int dimension = 1 + random.nextInt(2);
    int grid = oneIn(2) ? 0 : 2 + random.nextInt(8);
    Points sites = Points.of(dimension, values(facilities * dimension, grid));
    PointDistances distances =
        oneIn(3)
            ? PointDistances.among(geometry, sites)
            : PointDistances.of(
                geometry, sites, Points.of(dimension, values(clients * dimension, grid)));
    return oneIn(8) ? distances.rounded(Rounding.NEAREST) : distances;
  }

  private Distances graph(int facilities, int clients) {
    boolean among = oneIn(2);
    boolean directed = oneIn(5);
    int vertices = among ? facilities : facilities + random.nextInt(4);
    Arcs.Builder arcs = new Arcs.Builder(vertices);
    for (double length : values(vertices + random.nextInt(2 * vertices), 4)) {
      int[] ends = draw(2, vertices);
      arcs.add(ends[0], ends[1], length);
      if (!directed) {
        arcs.add(ends[1], ends[0], length);
      }
    }
    return among
        ? GraphDistances.among(arcs.build())
        : GraphDistances.of(arcs.build(), draw(facilities, vertices), draw(clients, vertices));
  }

  private Distances table(int facilities, int clients) {
    int grid = oneIn(2) ? 0 : 5;
    double missing = oneIn(2) ? 0 : 0.6 * random.nextDouble();
    double[][] rows = new double[clients][];
    for (int client = 0; client < clients; client++) {
      rows[client] =
          DoubleStream.of(values(facilities, grid))
              .map(value -> random.nextDouble() < missing ? Double.POSITIVE_INFINITY : value)
              .toArray();
    }
    return TableDistances.ofRows(rows);
  }

  private Instance weighted(Instance instance) {
    return switch (random.nextInt(4)) {
      case 0 -> instance;
      case 1 -> instance.withWeights(values(instance.clients(), 4));
      case 2 ->
          instance.withWeights(
              DoubleStream.of(values(instance.clients(), 30)).map(w -> w / 10).toArray());
      default -> instance.withWeights(values(instance.clients(), 0));
    };
  }

  /** Capacities near what the open facilities need, so that they bind and often just fit. */
  private Instance limited(Instance instance, int open) {
    double share =
        IntStream.range(0, instance.clients()).mapToDouble(instance::weight).sum() / open;
    double[] capacities = new double[instance.facilities()];
    if (oneIn(4)) {
      Arrays.fill(capacities, oneIn(2) ? share : 1.25 * share);
    } else {
      double step = oneIn(2) ? 1 : 10;
      Arrays.setAll(
          capacities,
          f ->
              oneIn(12)
                  ? Double.POSITIVE_INFINITY
                  : oneIn(12)
                      ? 0
                      : Math.ceil(step * share * (0.4 + 1.4 * random.nextDouble())) / step);
    }
    return instance.withCapacities(capacities);
  }

  /** Whole numbers below {@code grid}, or any numbers below 10 if that is 0. */
  private double[] values(int count, int grid) {
    double[] values = new double[count];
    Arrays.setAll(values, at -> grid == 0 ? 10 * random.nextDouble() : random.nextInt(grid));
    return values;
  }

  private int[] draw(int count, int bound) {
    return IntStream.range(0, count).map(at -> random.nextInt(bound)).toArray();
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
