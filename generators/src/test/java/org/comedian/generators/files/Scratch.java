package org.comedian.generators.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.comedian.core.BadInputException;
import org.comedian.core.Instance;
import org.comedian.generators.LoadedInstance;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** A temporary folder to write files to and read them from. */
abstract class Scratch {
  static final double INF = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  Path write(String name, byte[] bytes) {
    try {
      // Overwriting makes some file systems wait for the disk.
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tilde stands for a line end, so that a file fits in a row of a parameterized test. */
  Path write(String name, String text) {
    return write(name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  /** Options are words such as {@code format=matrix}, or {@code :x=east} for a column. */
  LoadedInstance load(Path file, @Nullable String options) {
    Map<String, String> given = new HashMap<>();
    List<String> columns = new ArrayList<>();
    for (String option :
        options == null || options.isEmpty() ? List.<String>of() : List.of(options.split(" "))) {
      String[] parts = option.split("=", 2);
      if (option.startsWith(":")) {
        columns.add(option.substring(1));
      } else {
        given.put(
            parts[0], parts[1].endsWith(".csv") ? folder.resolve(parts[1]).toString() : parts[1]);
      }
    }
    return InstanceFiles.read(file, ReadOptions.parse(given, columns));
  }

  LoadedInstance load(String text, @Nullable String options) {
    return load(write("in.txt", text), options);
  }

  Instance read(String text, @Nullable String options) {
    return load(text, options).instance();
  }

  /** The reading fails in one line, at this line of the file unless that is 0. */
  void assertRefused(String text, @Nullable String options, int line, String message) {
    assertThatThrownBy(() -> load(text, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(line == 0 ? folder.toString() : ", line " + line + ": ")
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  static void assertSame(Instance actual, Instance expected) {
    assertThat(json(actual)).isEqualTo(json(expected));
  }

  static String json(Instance instance) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      InstanceJson.write(instance, null, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  static double[][] distances(Instance instance) {
    return IntStream.range(0, instance.clients())
        .mapToObj(
            client ->
                IntStream.range(0, instance.facilities())
                    .mapToDouble(facility -> instance.distances().between(client, facility))
                    .toArray())
        .toArray(double[][]::new);
  }

  static double[] weights(Instance instance) {
    return IntStream.range(0, instance.clients()).mapToDouble(instance::weight).toArray();
  }

  static List<String> facilityIds(Instance instance) {
    return IntStream.range(0, instance.facilities()).mapToObj(instance::facilityId).toList();
  }
}
