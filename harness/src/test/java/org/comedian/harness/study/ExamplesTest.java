package org.comedian.harness.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import org.comedian.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  private static int tool(String name, String... arguments) {
    return ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments);
  }

  @Test
  void thePluginBuildsAndRuns() throws IOException {
    String classes = folder.resolve("classes").toString();
    Path jar = folder.resolve("lightest.jar");
    assertThat(
            tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                "examples/plugin/Lightest.java"))
        .isZero();
    assertThat(
            tool(
                "jar",
                "cf",
                jar.toString(),
                "-C",
                classes,
                ".",
                "-C",
                "examples/plugin",
                "META-INF"))
        .isZero();
    Trial trial = new Trial(folder).with(jar);
    assertThat(
            trial
                .run(trial.plan(Study.read(Path.of("examples/plugin/study.toml"))), 1)
                .count(Status.OK))
        .isEqualTo(6);
    assertThat(trial.rowsOf("lightest"))
        .hasSize(4)
        .allSatisfy(row -> assertThat(Double.parseDouble(row.get("ratio"))).isBetween(1.0, 2.0));
  }

  @Test
  void theCommandFindsWhatGreedyFinds() throws IOException {
    assumeTrue(Trial.installed("python3"));
    Trial trial = new Trial(folder);
    assertThat(
            trial
                .run(trial.plan(Study.read(Path.of("examples/command/study.toml"))), 1)
                .count(Status.OK))
        .isEqualTo(6);
    Function<Map<String, String>, String> answer =
        row -> row.get("instance_id") + " " + row.get("cost");
    assertThat(trial.rowsOf("python-greedy").stream().map(answer))
        .containsExactlyInAnyOrderElementsOf(trial.rowsOf("greedy").stream().map(answer).toList());
  }
}
