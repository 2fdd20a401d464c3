package org.comedian.core.baseline;

import java.math.BigInteger;

/** The number of subsets of a given size. */
final class Binomials {
  private Binomials() {}

  static BigInteger of(int members, int size) {
    int smaller = Math.min(size, members - size);
    return product(members - smaller + 1, members).divide(product(1, smaller));
  }

  /** The same, or {@code most} if that is less. */
  static long atMost(long most, int members, int size) {
    BigInteger count = BigInteger.ONE;
    for (int taken = 1; taken <= Math.min(size, members - size); taken++) {
      count =
          count
              .multiply(BigInteger.valueOf(members - taken + 1L))
              .divide(BigInteger.valueOf(taken));
      if (count.compareTo(BigInteger.valueOf(most)) >= 0) {
        return most;
      }
    }
    return Math.min(most, count.longValue());
  }

  /** Halving keeps the factors of like size, which large products need to be quick. */
  private static BigInteger product(int from, int to) {
    if (from >= to) {
      return from == to ? BigInteger.valueOf(from) : BigInteger.ONE;
    }
    int middle = (from + to) >>> 1;
    return product(from, middle).multiply(product(middle + 1, to));
  }
}
