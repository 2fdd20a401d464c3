package org.comedian.core;

import java.time.Duration;

/** The moment at which a solver must return what it has. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_525);
  private static final Deadline NEVER = after(CENTURY);

  private final long endNanos;

  private Deadline(long endNanos) {
    this.endNanos = endNanos;
  }

  public static Deadline never() {
    return NEVER;
  }

  public static Deadline after(Duration limit) {
    return new Deadline(
        System.nanoTime() + (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos());
  }

  /** Reads the clock, so an inner loop should ask only now and then. */
  public boolean expired() {
    return System.nanoTime() - endNanos >= 0;
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
  }
}
