package org.comedian.harness.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole processes: {@code solve} on a table of 50 points, and the least that Java can do. */
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class StartUpBenchmark extends Paced {
  private static final int POINTS = 50;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Path table;

  @Setup
  public void write() throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,x,y"));
    for (int point = 1; point <= POINTS; point++) {
      lines.add("site " + point + "," + point * 37 % 101 + "," + point * point % 103);
    }
    table = Files.write(Files.createTempFile("comedian-bench", ".csv"), lines);
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(table);
  }

  @Benchmark
  public void javaVersion() throws IOException, InterruptedException {
    run(JAVA, "-version");
  }

  @Benchmark
  public void solve() throws IOException, InterruptedException {
    run(
        JAVA,
        "-cp",
        System.getProperty("java.class.path"),
        "org.comedian.harness.cli.Comedian",
        "solve",
        table.toString(),
        "--close",
        "5");
  }

  private static void run(String... command) throws IOException, InterruptedException {
    int exit =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start()
            .waitFor();
    if (exit != 0) {
      throw new IllegalStateException(String.join(" ", command) + " exited with " + exit);
    }
  }
}
