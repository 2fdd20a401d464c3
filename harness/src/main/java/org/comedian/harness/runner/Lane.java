package org.comedian.harness.runner;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.comedian.harness.results.Outcome;

/** One of the jobs: runs one thing at a time, on a worker that it keeps for each heap size. */
final class Lane implements Closeable {
  private final List<String> plugins;
  private final Map<Long, Worker> workers = new HashMap<>();
  private volatile boolean closed;

  Lane(List<String> plugins) {
    this.plugins = plugins;
  }

  /** Throws if the lane is closed meanwhile, since the outcome then says nothing of the solver. */
  Outcome run(Protocol.Request request) throws IOException {
    PlannedRun run = request.run();
    Outcome outcome = workerWith(run.solver().external() ? 0 : run.memoryLimit()).run(request);
    requireOpen();
    return outcome;
  }

  private synchronized Worker workerWith(long heap) throws IOException {
    requireOpen();
    Worker worker = workers.get(heap);
    if (worker != null && worker.usable()) {
      return worker;
    }
    if (worker != null) {
      worker.close();
    }
    Worker fresh = new Worker(plugins, heap);
    workers.put(heap, fresh);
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
