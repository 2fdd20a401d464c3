package org.comedian.harness.runner;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.comedian.core.Labels;
import org.comedian.core.Settings;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.exact.BranchAndBound;
import org.comedian.harness.results.Known;
import org.comedian.harness.results.Optima;
import org.comedian.harness.results.Outcome;
import org.comedian.harness.results.RunRow;
import org.comedian.harness.results.SolverFacts;

/** Makes a study's runs in worker JVMs, and hands over each row as it is finished. */
public final class Runner {
  /** Stores a row. It is called from several threads. */
  public interface Rows {
    void add(RunRow row) throws IOException;
  }

  /** A batch whose runs are being taken. */
  private record Open(PlannedProblem problem, Queue<PlannedRun> runs) {}

  private final RunnerOptions options;
  private final Optima optima;
  private final Rows rows;
  private final Progress progress;
  private final Map<String, Object> searchLocks = new ConcurrentHashMap<>();
  private volatile boolean jvmIsEnding;

  private Runner(RunnerOptions options, Optima optima, Rows rows, Progress progress) {
    this.options = options;
    this.optima = optima;
    this.rows = rows;
    this.progress = progress;
  }

  /** Returns when every run has its row; no worker is left either way. */
  public static void run(
      List<Batch> batches, RunnerOptions options, Optima optima, Rows rows, PrintWriter err)
      throws IOException {
    if (!batches.isEmpty()) {
      try (Progress progress = new Progress(Batch.countRuns(batches), err)) {
        new Runner(options, optima, rows, progress)
            .runAll(batches, Math.min(options.jobs(), Batch.countSteps(batches)));
      }
    }
  }

  private void runAll(List<Batch> batches, int jobs) throws IOException {
    List<Open> all =
        batches.stream()
            .map(batch -> new Open(batch.problem(), new ConcurrentLinkedQueue<>(batch.runs())))
            .toList();
    Queue<Open> untouched = new ConcurrentLinkedQueue<>(all);
    List<Lane> lanes = Stream.generate(() -> new Lane(options.plugins())).limit(jobs).toList();
    Thread onSignal =
        new Thread(
            () -> {
              jvmIsEnding = true;
              close(lanes);
              progress.note("stopped; the finished rows are kept, and the same command resumes");
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Lane> ended = new ExecutorCompletionService<>(threads);
      List<Future<Lane>> working =
          lanes.stream().map(lane -> ended.submit(() -> work(lane, untouched, all))).toList();
      for (int left = working.size(); left > 0; left--) {
        ended.take().get().close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the study was stopped");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException fault) {
        throw fault;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      close(lanes);
      threads.shutdown();
      while (jvmIsEnding) {
        // The hook has said what there is to say.
        ProcessTree.pause(Duration.ofSeconds(1));
      }
      Runtime.getRuntime().removeShutdownHook(onSignal);
    }
  }

  private void close(List<Lane> lanes) {
    lanes.forEach(Lane::stop);
    for (Lane lane : lanes) {
      try {
        lane.close();
      } catch (IOException e) {
        progress.note("a worker's temporary files are left: " + e.getMessage());
      }
    }
  }

  /** Takes whole batches while there are any, and then helps the other lanes with theirs. */
  private Lane work(Lane lane, Queue<Open> untouched, List<Open> all) throws IOException {
    for (Open batch = untouched.poll(); batch != null; batch = untouched.poll()) {
      drain(lane, batch);
    }
    for (Open batch : all) {
      if (!batch.runs().isEmpty()) {
        drain(lane, batch);
      }
    }
    return lane;
  }

  private void drain(Lane lane, Open batch) throws IOException {
    Known known = optimumOf(lane, batch);
    for (PlannedRun run = batch.runs().poll(); run != null; run = batch.runs().poll()) {
      make(lane, batch.problem(), run, known);
    }
  }

  private Outcome make(Lane lane, PlannedProblem problem, PlannedRun run, Known known)
      throws IOException {
    Outcome outcome = lane.run(new Protocol.Request(problem, run, known, options.warmUp(), true));
    RunRow row = new RunRow(run.id(), problem.facts(), run.facts(), outcome);
    rows.add(row);
    progress.finished(row);
    return outcome;
  }

  /** If the search proves nothing, the study's exact solvers go first, so that all rows gain. */
  private Known optimumOf(Lane lane, Open batch) throws IOException {
    PlannedProblem problem = batch.problem();
    if (problem.optimum() != null) {
      return Known.ofOptimum(problem.optimum());
    }
    synchronized (searchLocks.computeIfAbsent(problem.id(), id -> new Object())) {
      Known known = optima.recall(problem.id(), problem.optimumLimit()).orElse(null);
      if (known == null) {
        known = search(lane, problem);
      }
      // A run with an ε above 0 may prove nothing, and would then miss the optimum of a later one.
      Comparator<PlannedRun> byEpsilon =
          Comparator.comparingDouble(run -> Objects.requireNonNullElse(run.facts().epsilon(), 0.0));
      for (PlannedRun run : batch.runs().stream().sorted(byEpsilon).toList()) {
        Solver solver = SolverCatalog.builtInNamed(run.solver().name()).orElse(null);
        if (!known.settled()
            && !run.solver().external()
            && solver != null
            && SolverCatalog.isExact(solver)
            && batch.runs().remove(run)) {
          known = known.after(make(lane, problem, run, known), solver.tolerance());
          optima.remember(problem.id(), known, problem.optimumLimit());
        }
      }
      return known;
    }
  }

  private Known search(Lane lane, PlannedProblem problem) throws IOException {
    if (problem.optimumLimit() == 0) {
      return Known.NOTHING;
    }
    Solver solver = new BranchAndBound();
    Settings settings = Settings.defaults(solver.parameters());
    Duration limit = Duration.ofNanos(Math.round(problem.optimumLimit() * 1e9));
    PlannedRun run =
        new PlannedRun(
            "optimum",
            SolverSpec.of(solver, settings),
            SolverFacts.of(solver, settings, 1, 1, limit));
    Outcome outcome =
        lane.run(new Protocol.Request(problem, run, Known.NOTHING, options.warmUp(), false));
    Known known = Known.NOTHING.after(outcome, solver.tolerance());
    if (!known.settled()) {
      progress.problem(
          "no optimum is proven for "
              + problem.facts().name()
              + " at ℓ = "
              + problem.facts().close()
              + ": "
              + (outcome.status() == Status.TIMEOUT
                  ? "raise optimum_time_limit, and give the same command again"
                  : Labels.of(outcome.status()) + ", " + outcome.message()));
    }
    // A search that crashed is made again next time.
    optima.remember(
        problem.id(),
        known,
        outcome.status() == Status.TIMEOUT || known.settled() ? problem.optimumLimit() : 0);
    return known;
  }
}
