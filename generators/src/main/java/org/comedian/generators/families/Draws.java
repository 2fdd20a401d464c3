package org.comedian.generators.families;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.comedian.core.Seeds;

/** Random numbers that are the same on every JVM. */
final class Draws {
  private Draws() {}

  /** A stream for one purpose, so that drawing more for another leaves it as it is. */
  static RandomGenerator stream(long seed, String purpose) {
    return new MersenneTwister(Seeds.derive(seed, purpose));
  }

  /** The numbers from 0 to before {@code count}, in a random order. */
  static int[] permutation(int count, RandomGenerator random) {
    int[] order = MathArrays.natural(count);
    MathArrays.shuffle(order, random);
    return order;
  }
}
