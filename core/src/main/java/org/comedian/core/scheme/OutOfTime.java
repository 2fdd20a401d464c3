package org.comedian.core.scheme;

import org.comedian.core.Deadline;

/** Abandons a partition whose next step is slow, once the deadline has passed. */
final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  private OutOfTime() {
    super(null, null, false, false);
  }

  static void check(Deadline deadline) {
    if (deadline.expired()) {
      throw new OutOfTime();
    }
  }
}
