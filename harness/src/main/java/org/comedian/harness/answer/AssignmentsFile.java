package org.comedian.harness.answer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.comedian.core.Instance;
import org.comedian.harness.io.CsvFile;
import org.jspecify.annotations.Nullable;

/** Each client's old and new facility and distance, as CSV. */
public final class AssignmentsFile {
  private static final List<String> HEADER =
      List.of(
          "client",
          "weight",
          "old_facility",
          "old_distance",
          "new_facility",
          "new_distance",
          "moved");

  private AssignmentsFile() {}

  public static void write(Path file, Moves moves) throws IOException {
    Iterable<List<@Nullable Object>> rows =
        () -> moves.all().map(move -> row(moves.instance(), move)).iterator();
    CsvFile.write(file, HEADER, rows);
  }

  private static List<@Nullable Object> row(Instance instance, Move move) {
    return Arrays.asList(
        instance.clientId(move.client()),
        move.weight(),
        move.from() < 0 ? null : instance.facilityId(move.from()),
        move.from() < 0 ? null : move.oldDistance(),
        move.to() < 0 ? null : instance.facilityId(move.to()),
        move.to() < 0 ? null : move.newDistance(),
        move.moved());
  }
}
