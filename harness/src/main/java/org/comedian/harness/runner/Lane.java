package org.comedian.harness.runner;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.comedian.harness.results.Outcome;

/** One of the jobs: runs one thing at a time, on workers that it keeps. */
final class Lane implements Closeable {
  /**
   * The runs that may share a worker. A plugin's solver has its own, so that the memory and threads
   * that it leaves behind cannot fail or slow another solver.
   *
   * @param plugin that solver's name, or empty
   */
  private record Kind(long heap, String plugin) {
    static Kind of(PlannedRun run) {
      SolverSpec solver = run.solver();
      if (solver.external()) {
        return new Kind(0, "");
      }
      boolean builtIn = SolverCatalog.builtInNamed(solver.name()).isPresent();
      return new Kind(run.memoryLimit(), builtIn ? "" : solver.name());
    }
  }

  private final List<String> plugins;
  private final Map<Kind, Worker> workers = new HashMap<>();
  private volatile boolean closed;

  Lane(List<String> plugins) {
    this.plugins = plugins;
  }

  /** Throws if the lane is closed meanwhile, since the outcome then says nothing of the solver. */
  Outcome run(Protocol.Request request) throws IOException {
    Outcome outcome = workerFor(Kind.of(request.run())).run(request);
    requireOpen();
    return outcome;
  }

  private synchronized Worker workerFor(Kind kind) throws IOException {
    requireOpen();
    Worker worker = workers.get(kind);
    if (worker != null && worker.usable()) {
      return worker;
    }
    if (worker != null) {
      worker.close();
    }
    Worker fresh = new Worker(kind.plugin().isEmpty() ? List.of() : plugins, kind.heap());
    workers.put(kind, fresh);
    return fresh;
  }

  private void requireOpen() throws InterruptedIOException {
    if (closed) {
      throw new InterruptedIOException("the study was stopped");
    }
  }

  /** From now on no outcome counts. It does not wait, as closing may. */
  void stop() {
    closed = true;
  }

  @Override
  public void close() throws IOException {
    stop();
    synchronized (this) {
      for (Worker worker : workers.values()) {
        worker.close();
      }
      workers.clear();
    }
  }
}
