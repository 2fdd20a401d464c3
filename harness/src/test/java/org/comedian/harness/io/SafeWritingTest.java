package org.comedian.harness.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeWritingTest {
  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("answer.csv"), "old");
    assertThatIOException()
        .isThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("answer.csv");
  }

  @Test
  void formulasStayTextAndNumbersStayNumbers(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/table.csv");
    CsvFile.write(
        file, List.of("a", "b", "c", "d"), List.of(Arrays.asList("=1+1", -2.0, null, "x,\"y\"")));
    assertThat(Files.readString(file)).isEqualTo("a,b,c,d\r\n'=1+1,-2,,\"x,\"\"y\"\"\"\r\n");
  }

  @Property(seed = "1", tries = 200)
  void protectedTextIsRestored(
      @ForAll @Chars({'\'', '=', '-', '+', '@', 'a'}) @StringLength(max = 4) String text) {
    assertThat(SpreadsheetText.protect(text)).doesNotMatch("[=+@-].*");
    assertThat(SpreadsheetText.restore(SpreadsheetText.protect(text))).isEqualTo(text);
  }
}
