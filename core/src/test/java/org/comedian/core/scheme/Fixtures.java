package org.comedian.core.scheme;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Seeds;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;

/** Instances and runs that the schemes' tests share. */
final class Fixtures {
  private Fixtures() {}

  static Instance line(double[] facilities, double... clients) {
    return Instance.of(
        PointDistances.of(Geometry.EUCLIDEAN, Points.of(1, facilities), Points.of(1, clients)));
  }

  /** Uniform in the unit square; with no clients, the facilities are their own. */
  static Instance uniform(int facilities, int clients, long seed) {
    Random random = new Random(Seeds.derive(seed, "uniform"));
    Points sites = Points.of(2, random.doubles(2L * facilities).toArray());
    return Instance.of(
        clients == 0
            ? PointDistances.among(Geometry.EUCLIDEAN, sites)
            : PointDistances.of(
                Geometry.EUCLIDEAN, sites, Points.of(2, random.doubles(2L * clients).toArray())));
  }

  /** Reads "key=value key=value". */
  static Settings settings(Solver solver, String pairs) {
    return Settings.parse(
        solver.parameters(),
        Stream.of(pairs.split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static Solution run(Solver solver, Problem problem, String pairs) {
    return solver.solve(problem, settings(solver, pairs), RunContext.unlimited(1));
  }

  static Solver named(String name) {
    return name.equals("epas") ? new Epas() : new CoinToss();
  }

  static Set<Integer> setOf(int... facilities) {
    return new TreeSet<>(IntStream.of(facilities).boxed().toList());
  }
}
