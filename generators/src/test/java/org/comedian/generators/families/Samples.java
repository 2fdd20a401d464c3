package org.comedian.generators.families;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.util.Combinations;
import org.comedian.core.Instance;
import org.comedian.core.Settings;
import org.comedian.core.cost.Objective;
import org.comedian.generators.Families;
import org.comedian.generators.Family;
import org.comedian.generators.LoadedInstance;
import org.jspecify.annotations.Nullable;

/** Instances from a line such as "graph model=grid", and their optima by trying every closure. */
final class Samples {
  private Samples() {}

  static LoadedInstance generate(String line, @Nullable Integer close, long seed) {
    String[] words = line.split(" ");
    Family family = Families.named(words[0]);
    Map<String, String> given =
        Arrays.stream(words)
            .skip(1)
            .map(word -> word.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return family.generate(Settings.parse(family.parameters(), given), close, seed);
  }

  static Stream<int[]> subsets(int of, int size) {
    return StreamSupport.stream(new Combinations(of, size).spliterator(), false);
  }

  static double optimum(Instance instance, int close) {
    return subsets(instance.facilities(), close)
        .mapToDouble(closed -> Objective.cost(instance, closed))
        .min()
        .orElseThrow();
  }

  /** Depends on every bit of every distance, weight and capacity. */
  static long fingerprint(Instance instance) {
    long hash = 0;
    for (int client = 0; client < instance.clients(); client++) {
      hash = 31 * hash + Double.hashCode(instance.weight(client));
      for (int facility = 0; facility < instance.facilities(); facility++) {
        hash = 31 * hash + Double.hashCode(instance.distances().between(client, facility));
        hash = 31 * hash + Double.hashCode(instance.capacity(facility));
      }
    }
    return hash;
  }
}
