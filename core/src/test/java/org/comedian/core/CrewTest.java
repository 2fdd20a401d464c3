package org.comedian.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class CrewTest {
  @Test
  void eachThreadRunsTheTaskOnce() {
    assertThat(Crew.results(3, Thread::currentThread, () -> {}))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .startsWith(Thread.currentThread());
  }

  @Test
  void runningOutOfMemoryOnAnotherThreadStopsTheCallerAndReachesIt() {
    Thread caller = Thread.currentThread();
    Semaphore stopped = new Semaphore(0);
    assertThatThrownBy(
            () ->
                Crew.results(
                    2,
                    () -> {
                      if (Thread.currentThread() != caller) {
                        throw new OutOfMemoryError("made up");
                      }
                      stopped.acquireUninterruptibly();
                      return 0;
                    },
                    stopped::release))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
