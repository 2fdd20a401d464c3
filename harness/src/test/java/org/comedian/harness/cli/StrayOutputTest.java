package org.comedian.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StrayOutputTest {
  /** Runs in a JVM of its own, whose standard output is not the test's. */
  static final class Noisy {
    private Noisy() {}

    public static void main(String[] args) {
      System.out.print("before ");
      StrayOutput.divertingNative(
          () ->
              NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                  .getFunction("puts")
                  .invokeInt(new Object[] {"from C"}));
      StrayOutput.divertingJava(() -> System.out.printf("from Java"));
      System.out.print("after");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatASolverPrintsGoesToStandardError(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process noisy =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Noisy.class.getName())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    assertThat(noisy.waitFor()).isZero();
    assertThat(out).hasContent("before after");
    assertThat(err).content().contains("from C", "from Java");
  }
}
