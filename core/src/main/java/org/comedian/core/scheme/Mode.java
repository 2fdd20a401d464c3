package org.comedian.core.scheme;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.comedian.core.Binomials;
import org.comedian.core.Numbers;

/** How much of the paper's worst case a scheme pays for. TIGHT and ADAPTIVE are ours. */
public enum Mode {
  PAPER,
  TIGHT,
  ADAPTIVE;

  /**
   * r: how many members the ε-support of a solution can have among {@code facilities}. That is
   * Lemma 1 for PAPER. An ADAPTIVE run lowers it further once it has seen the instance.
   */
  public BigInteger supportBound(int facilities, int close, double epsilon) {
    return supportBound(facilities, close, epsilon, 1);
  }

  /** {@code share} bounds the part of the optimal cost that the clients of closed cells pay. */
  BigInteger supportBound(int facilities, int close, double epsilon, double share) {
    // In decimal, so that 24/0.1 is 240 and the tiniest ε does not overflow.
    BigInteger bound =
        BigDecimal.valueOf(close)
            .pow(this == PAPER ? 3 : 2)
            .multiply(new BigDecimal(6 * share))
            .divideToIntegralValue(new BigDecimal(Numbers.exact(epsilon)))
            .toBigInteger()
            .add(BigInteger.valueOf(close));
    return this == PAPER ? bound : bound.min(BigInteger.valueOf((long) facilities - close));
  }

  /** N: how many pairs of facilities one colouring must keep apart. */
  BigInteger pairs(int close, BigInteger support) {
    BigInteger closed = BigInteger.valueOf(close);
    return this == PAPER ? Binomials.of(closed.add(support), 2) : closed.multiply(support);
  }
}
