package org.comedian.harness.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.comedian.core.BadInputException;
import org.comedian.harness.io.FileFaults;
import org.comedian.harness.report.Report;
import org.comedian.harness.results.Manifest;
import org.comedian.harness.results.ResultsFolder;
import org.comedian.harness.results.RunLog;
import org.comedian.harness.results.Tally;
import org.comedian.harness.study.SlurmQueue;

/** What the scripts run on a cluster's nodes. */
final class SlurmJob {
  private static final int LOCK_PATIENCE_SECONDS = 120;

  private SlurmJob() {}

  /** The arguments are "task FOLDER SUBMISSION NUMBER" or "merge FOLDER". */
  public static void main(String[] args) throws InterruptedException {
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    try {
      Path results = Path.of(args[1]);
      System.exit(
          args[0].equals("merge")
              ? merge(results, err)
              : task(results, args[2], Integer.parseInt(args[3]), err));
    } catch (IOException e) {
      err.println("comedian: " + FileFaults.describe(e));
    } catch (BadInputException e) {
      err.println("comedian: " + e.getMessage());
    }
    System.exit(2);
  }

  static int task(Path results, String submission, int number, PrintWriter err) throws IOException {
    Path folder = Task.folder(results, submission, number);
    Optional<Task> task = Task.read(folder);
    if (task.isPresent()) {
      task.get().run(folder, results, err);
    } else if (Files.isDirectory(results)) {
      err.println("this task has been merged already; submit the study again for any missing runs");
    } else {
      throw new BadInputException(
          results + " is not on this node; choose an --out on a shared file system");
    }
    return 0;
  }

  /** Gives 1 if a run failed or is missing. */
  static int merge(Path results, PrintWriter err) throws IOException, InterruptedException {
    try (ResultsFolder folder = lockPatiently(results, err)) {
      folder.absorbParts(err::println);
      Tally tally = Tally.of(RunLog.read(results).values());
      if (tally.total() > 0) {
        Report.write(results, err::println);
      }
      SlurmQueue.forget(results);
      err.print(tally.table());
      int missing = Manifest.of(results).finalRows() - tally.total();
      err.println(
          missing > 0
              ? missing + " runs are missing; submit the study again"
              : "the results are in " + results);
      return tally.failed() || missing > 0 ? 1 : 0;
    }
  }

  /** The command that submitted this job, or one that is about to be refused, may hold the lock. */
  private static ResultsFolder lockPatiently(Path results, PrintWriter err)
      throws IOException, InterruptedException {
    for (int second = 0; second < LOCK_PATIENCE_SECONDS; second++) {
      Optional<ResultsFolder> folder = ResultsFolder.tryLock(results, err::println);
      if (folder.isPresent()) {
        return folder.get();
      }
      Thread.sleep(1000);
    }
    return ResultsFolder.lock(results, err::println);
  }
}
