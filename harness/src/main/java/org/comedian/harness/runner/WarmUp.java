package org.comedian.harness.runner;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Status;
import org.comedian.harness.results.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Times code once the JVM has compiled it. Each way through a solver is first run for a while on
 * the problem at hand. After that, a timing that compilation or the system disturbed is made again;
 * the last one counts, never the best.
 */
final class WarmUp {
  /**
   * With -Xbatch a thread waits for the code that it needs, so no compilation goes on unseen. And
   * solvers' code goes to the optimising compiler after 250 calls, in place of 5,000.
   */
  static final List<String> JVM_OPTIONS =
      List.of(
          "-Xbatch",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=CompileThresholdScaling,org.comedian.core.*::*,0.05");

  /** Enough for the optimising compiler to reach even what a run calls only once. */
  private static final int MOST_CALLS = 500;

  private static final int MOST_TIMINGS = 5;
  private static final double DISTURBING_SHARE = 0.05;

  /** Below this, losing the processor once spoils a timing. */
  private static final double SHORT_SECONDS = 0.02;

  /** Below this, much of a first call is the filling of the caches. */
  private static final double TINY_SECONDS = 0.001;

  private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
  private final Set<String> warmed = new HashSet<>();
  private final Runnable beforeCall;

  WarmUp(Runnable beforeCall) {
    this.beforeCall = beforeCall;
  }

  /** {@code seconds} is the warm-up of a solver that is new to this JVM; 0 gives one cold call. */
  Attempt timeSolver(Entrant entrant, Problem problem, double seconds) {
    if (seconds > 0 && warmed.add(wayThrough(entrant, problem.instance()))) {
      // The ways through one solver share most of their code.
      exercise(entrant, problem, warmed.add(entrant.solver().name()) ? seconds : seconds / 4);
    }
    CpuClock clock = CpuClock.suiting(entrant);
    for (int timing = 1; ; timing++) {
      beforeCall.run();
      double compiledBefore = compileSeconds();
      Attempt attempt = Attempt.of(entrant, problem, clock);
      double taken = attempt.seconds();
      boolean disturbed =
          compileSeconds() - compiledBefore > DISTURBING_SHARE * taken
              || (timing == 1 && taken < TINY_SECONDS)
              || (clock == CpuClock.THREAD
                  && taken < SHORT_SECONDS
                  && Objects.requireNonNull(attempt.cpuSeconds()) < (1 - DISTURBING_SHARE) * taken);
      if (seconds == 0 || !disturbed || timing == MOST_TIMINGS || failed(attempt)) {
        return attempt;
      }
    }
  }

  /** Builds the neighbour lists of a problem, for which {@code problems} gives fresh copies. */
  Referee timeSetUp(Supplier<Problem> problems, double seconds) {
    Problem problem = problems.get();
    double left = warmed.add(problem.instance().distances().getClass().getName()) ? seconds / 4 : 0;
    int timings = 0;
    for (int call = 1; ; call++) {
      double compiledBefore = compileSeconds();
      double taken = Referee.timeSetUp(problem);
      double compiling = compileSeconds() - compiledBefore;
      left -= withoutCompiling(taken, compiling);
      boolean warm = left <= 0 || call >= MOST_CALLS;
      if (seconds == 0
          || (warm && (compiling <= DISTURBING_SHARE * taken || ++timings == MOST_TIMINGS))) {
        return new Referee(problem, taken);
      }
      problem = problems.get();
    }
  }

  private void exercise(Entrant entrant, Problem problem, double seconds) {
    Duration slice = Duration.ofNanos((long) (seconds / 2 * 1e9));
    Duration limit = Objects.requireNonNullElse(entrant.timeLimit(), slice);
    Entrant brief = entrant.within(limit.compareTo(slice) < 0 ? limit : slice);
    int threads = Thread.activeCount();
    double left = seconds;
    for (int call = 0; call < MOST_CALLS && left > 0; call++) {
      beforeCall.run();
      double compiledBefore = compileSeconds();
      Attempt attempt = Attempt.of(brief, problem, CpuClock.suiting(entrant));
      left -= withoutCompiling(attempt.seconds(), compileSeconds() - compiledBefore);
      boolean leaksThreads = Thread.activeCount() > threads + 4 * entrant.threads() + 16;
      if (failed(attempt) || leaksThreads) {
        return;
      }
    }
  }

  private static boolean failed(Attempt attempt) {
    Status status = attempt.solution().status();
    return status == Status.ERROR || status == Status.MEMORY || status == Status.UNSUPPORTED;
  }

  /** Never near 0, so that a warm-up ends even if the compiler never rests. */
  private static double withoutCompiling(double seconds, double compiling) {
    return Math.max(seconds - compiling, seconds / 20);
  }

  /** Numbers change how long code runs; choices change which code runs. */
  private static String wayThrough(Entrant entrant, Instance instance) {
    List<Object> choices =
        JsonText.values(entrant.solver().parameters(), entrant.settings()).values().stream()
            .filter(value -> !(value instanceof Number))
            .toList();
    return entrant.solver().name() + choices + instance.capacitated() + (entrant.threads() > 1);
  }

  private double compileSeconds() {
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime() / 1e3
        : 0;
  }
}
