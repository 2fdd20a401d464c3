package org.comedian.harness.mip;

import org.comedian.core.Deadline;
import org.comedian.core.flow.OutOfTime;

/** Counts the small steps of building programs, and looks at the clock only now and then. */
final class Steps {
  private static final int BETWEEN_LOOKS = 256;

  private final Deadline deadline;
  private int taken;

  Steps(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Throws {@link OutOfTime} soon after the deadline. */
  void take() {
    if (++taken % BETWEEN_LOOKS == 0) {
      OutOfTime.check(deadline);
    }
  }
}
