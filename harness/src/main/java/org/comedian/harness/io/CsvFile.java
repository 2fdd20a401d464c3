package org.comedian.harness.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.comedian.core.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a small table as UTF-8 and RFC 4180, the same in every locale. */
public final class CsvFile {
  private CsvFile() {}

  /** Writes the file whole or not at all. Cells are spelled by {@link #cell}. */
  public static void write(
      Path file, List<String> header, Iterable<? extends List<? extends @Nullable Object>> rows)
      throws IOException {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv =
              CsvWriter.builder().build(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            csv.writeRecord(header.stream().map(CsvFile::cell).toList());
            for (List<? extends @Nullable Object> row : rows) {
              csv.writeRecord(row.stream().map(CsvFile::cell).toList());
            }
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Null and NaN are the empty cell, a number reads back exactly, and text stays text. */
  public static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      return "";
    }
    String text = Parameter.spell(value);
    return value instanceof Number ? text : SpreadsheetText.protect(text);
  }
}
