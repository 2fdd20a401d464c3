package org.comedian.harness.runner;

import java.lang.management.ManagementFactory;

/** The processor time that a solver uses. */
enum CpuClock {
  /** Exact, for a solver that stays on the calling thread. */
  THREAD,
  /** Adds the JVM's other threads, also those that have ended; it ticks in about 10 ms. */
  PROCESS;

  static CpuClock suiting(Entrant entrant) {
    return entrant.threads() == 1 ? THREAD : PROCESS;
  }

  long nanos() {
    if (this == PROCESS
        && ManagementFactory.getOperatingSystemMXBean()
            instanceof com.sun.management.OperatingSystemMXBean system) {
      return system.getProcessCpuTime();
    }
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
