package org.comedian.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @Test
  void aQuickRunWritesItsTimesAndJudgesNoTarget() throws IOException {
    assertThat(run("bench", "partition.plain", "--quick", "--out", folder.toString()))
        .as(err.toString())
        .isZero();
    assertThat(out.toString()).contains("partition.plain, facilities 1000", "measure nothing");
    assertThat(Files.readAllLines(folder.resolve("bench.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("partition.plain,facilities: 1000,0.");
    assertThat(Files.readAllLines(folder.resolve("targets.csv"))).hasSize(1);
    assertThat(folder.resolve("figures/partition.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, choose from capacitated.prove",
    "*, no regular expression",
    "speed, give --data DIR"
  })
  void aPatternThatCannotRunIsRefusedBeforeAnythingIsWritten(String pattern, String mend) {
    assertThat(run("bench", pattern, "--out", folder.toString())).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(mend);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingPublicFileIsNamed() {
    assertThat(run("bench", "--data", folder.toString(), "--out", folder.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("rl1304.tsp is missing");
  }

  @Test
  void aFailingBenchmarkGivesItsCause() throws IOException {
    for (String file :
        new String[] {
          "tsplib/rl1304.tsp",
          "tsplib/pcb3038.tsp",
          "tsplib/usa13509.tsp",
          "csv/us-cities-top-1k.csv"
        }) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), "");
    }
    String here = folder.toString();
    assertThat(run("bench", "speed", "--quick", "--data", here, "--out", here)).isEqualTo(1);
    assertThat(err.toString()).contains("speed.prove failed", "rl1304.tsp");
  }

  private int run(String... args) {
    return Comedian.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
