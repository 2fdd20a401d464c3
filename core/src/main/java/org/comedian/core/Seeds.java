package org.comedian.core;

/** Derives unrelated seeds by hashing, since generators seeded 1, 2, 3 start alike. */
public final class Seeds {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Seeds() {}

  /** The {@code index}-th output of SplitMix64 on a stream chosen by {@code seed}. */
  public static long derive(long seed, long index) {
    return mix(mix(seed) + (index + 1) * GOLDEN_RATIO);
  }

  public static long derive(long seed, String purpose) {
    long derived = derive(seed, purpose.length());
    for (int i = 0; i < purpose.length(); i++) {
      derived = derive(derived, purpose.charAt(i));
    }
    return derived;
  }

  private static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
