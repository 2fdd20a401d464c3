package org.comedian.core.exact;

import org.comedian.core.Deadline;

/**
 * Counts a run's work and ends it at the deadline. Every choice of the search goes by these counts
 * and never by the clock, so a run that is not cut short always gives the same answer.
 */
final class Effort {
  private static final long STEPS_PER_LOOK = 20_000;

  private final Deadline deadline;
  private long steps;
  private long nextLook;
  private long ration = Long.MAX_VALUE;
  private long nodes;

  /** Unwinds the search from any depth, once the time or the ration is used up. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  Effort(Deadline deadline) {
    this.deadline = deadline;
  }

  /** A step is about one read of a list entry. */
  void spend(long more) {
    steps += more;
    if (steps > ration) {
      throw new Spent();
    }
    if (steps >= nextLook) {
      if (deadline.expired()) {
        throw new Spent();
      }
      nextLook = steps + STEPS_PER_LOOK;
    }
  }

  /** Runs a task, and abandons it after about this many steps. Returns whether it finished. */
  boolean within(long allowed, Runnable task) {
    long outer = ration;
    ration = Math.min(outer, steps + allowed);
    try {
      task.run();
      return true;
    } catch (Spent spent) {
      if (steps > outer || deadline.expired()) {
        throw spent;
      }
      return false;
    } finally {
      ration = outer;
    }
  }

  Deadline deadline() {
    return deadline;
  }

  long steps() {
    return steps;
  }

  void countNode() {
    nodes++;
  }

  long nodes() {
    return nodes;
  }
}
