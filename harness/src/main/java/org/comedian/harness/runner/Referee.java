package org.comedian.harness.runner;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.Tolerance;
import org.comedian.core.cost.Objective;
import org.comedian.core.distance.Geometry;
import org.comedian.core.distance.PointDistances;
import org.comedian.core.distance.Points;
import org.comedian.harness.results.Known;
import org.comedian.harness.results.Outcome;
import org.jspecify.annotations.Nullable;

/** The one place that times solvers on a problem and checks their answers. */
public final class Referee {
  private static final int LONGEST_MESSAGE = 1000;
  private static final Set<Class<?>> PREPARED = ConcurrentHashMap.newKeySet();

  private final Problem problem;
  private final double setupSeconds;
  private final double baseCost;

  /**
   * How far a solver's word goes.
   *
   * @param believed whether its bounds, guarantees and proofs of infeasibility count
   */
  record Trust(boolean believed, double tolerance) {
    static final Trust NONE = new Trust(false, Tolerance.RELATIVE);

    static Trust in(Solver solver) {
      return new Trust(SolverCatalog.isBuiltIn(solver), solver.tolerance());
    }
  }

  /** Does the set-up, and times it; so the problem's neighbour lists should not be built yet. */
  public Referee(Problem problem) {
    this(problem, timeSetUp(problem));
  }

  Referee(Problem problem, double setupSeconds) {
    this.problem = problem;
    this.setupSeconds = setupSeconds;
    this.baseCost = Objective.cost(problem.instance());
  }

  static double timeSetUp(Problem problem) {
    long before = System.nanoTime();
    problem.neighbours();
    return (System.nanoTime() - before) / 1e9;
  }

  /** Runs a solver once in this JVM, with no warm-up. A crash is an outcome too. */
  public Outcome run(Entrant entrant, Known known) {
    return run(entrant, known, CpuClock.suiting(entrant));
  }

  /** As {@link #run}, but spares the start-up time of the processor clock. */
  public Outcome runWithoutCpuTime(Entrant entrant, Known known) {
    return run(entrant, known, null);
  }

  private Outcome run(Entrant entrant, Known known, @Nullable CpuClock clock) {
    prepareFor(entrant.solver());
    return judge(
        Attempt.of(entrant, problem, clock),
        entrant.timeLimit(),
        Trust.in(entrant.solver()),
        known);
  }

  Problem problem() {
    return problem;
  }

  /** Does what is done only once, so that no run is the one that pays for it. */
  void prepareFor(Solver solver) {
    if (PREPARED.add(solver.getClass()) && SolverCatalog.isBuiltIn(solver)) {
      // Loads its classes and native libraries. Any fault comes again in the real run.
      Instance toy =
          Instance.of(
              PointDistances.among(Geometry.EUCLIDEAN, Points.of(1, new double[] {0, 1, 3})));
      Attempt.of(
          new Entrant(solver, Settings.defaults(solver.parameters()), 1, 1, null),
          Problem.closing(toy, 1),
          null);
    }
    if (SolverCatalog.mayAskForMetric(solver)) {
      problem.instance().distances().metricity();
    }
  }

  Outcome judge(Attempt attempt, @Nullable Duration limit, Trust trust, Known known) {
    Solution said = attempt.solution();
    Status status = said.status();
    String message = said.message();
    boolean answered =
        status == Status.OK || status == Status.INFEASIBLE || status == Status.NO_SOLUTION;
    boolean cutShort = status == Status.TIMEOUT || status == Status.MEMORY;
    List<Integer> closed = answered || cutShort ? said.closed() : null;
    String fault = closed == null ? null : Faults.ofClosure(problem, closed);
    Double cost =
        closed == null || fault != null
            ? null
            : Objective.cost(problem.instance(), said.closedArray());
    if (fault == null) {
      fault = Faults.ofClaims(said, cost, known, Math.max(trust.tolerance(), known.tolerance()));
    }
    Outcome.Times times = new Outcome.Times(attempt.seconds(), attempt.cpuSeconds(), setupSeconds);
    if (fault != null) {
      return new Outcome(
          Status.INVALID,
          oneLine(fault),
          null,
          null,
          baseCost,
          Qualities.unanswered(known),
          times,
          Outcome.Effort.of(said));
    }
    if (answered && limit != null && attempt.seconds() > limit.toNanos() / 1e9) {
      status = Status.TIMEOUT;
      message = "the answer came after the time limit";
    } else if (status == Status.INFEASIBLE && !trust.believed() && !known.infeasible()) {
      status = Status.NO_SOLUTION;
      message = "the solver calls the problem infeasible, which is not proven";
    }
    Qualities qualities = new Qualities(known, baseCost, problem.instance().clients());
    Outcome.Quality quality =
        trust.believed()
            ? qualities.believing(said, status == Status.OK, cost)
            : qualities.ofCostAlone(cost);
    return new Outcome(
        status,
        oneLine(message),
        closed == null ? null : ids(closed),
        cost,
        baseCost,
        quality,
        times,
        Outcome.Effort.of(said));
  }

  /** The outcome of a run that left nothing to check. */
  static Outcome unanswered(Solution failure, double seconds, Known known) {
    return new Outcome(
        failure.status(),
        oneLine(failure.message()),
        null,
        null,
        null,
        Qualities.unanswered(known),
        new Outcome.Times(seconds, null, null),
        Outcome.Effort.of(failure));
  }

  private List<String> ids(List<Integer> closed) {
    return closed.stream().sorted().map(problem.instance()::facilityId).toList();
  }

  private static String oneLine(String message) {
    String line = message.replaceAll("[\\p{Cntrl}\\s]+", " ").strip();
    return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "…" : line;
  }
}
