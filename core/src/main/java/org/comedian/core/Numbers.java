package org.comedian.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale and on every JVM. */
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as the same double, with no ".0" and an exponent only at the extremes. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString chooses other digits before JDK 19 than after.
    for (int digits = 15; ; digits++) {
      String text = rounded(value, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }

  /** At most this many significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size != 0 && (size < 1e-9 || size >= 1e18)
        ? decimal.toString()
        : decimal.toPlainString();
  }
}
