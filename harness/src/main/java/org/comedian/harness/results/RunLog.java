package org.comedian.harness.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A runs.csv that is being added to. */
public final class RunLog implements Closeable {
  static final String FILE = "runs.csv";
  static final List<String> HEADER = Stream.of(RunColumn.values()).map(RunColumn::header).toList();

  private final RowFile file;

  private RunLog(RowFile file) {
    this.file = file;
  }

  public static RunLog open(Path folder) throws IOException {
    return new RunLog(RowFile.open(folder.resolve(FILE), HEADER));
  }

  /** The finished runs of a folder by id. It changes nothing, and needs no lock. */
  public static Map<String, StoredRun> read(Path folder) throws IOException {
    Map<String, StoredRun> runs = new LinkedHashMap<>();
    Path file = folder.resolve(FILE);
    RowFile.read(file, HEADER, row -> runs.put(idOf(row), StoredRun.of(file, row)));
    return runs;
  }

  static String idOf(Map<String, String> row) {
    return row.getOrDefault(RunColumn.RUN_ID.header(), "");
  }

  public void append(RunRow row) throws IOException {
    Map<String, String> cells = new HashMap<>();
    for (RunColumn column : RunColumn.values()) {
      cells.put(column.header(), row.cell(column));
    }
    file.append(cells);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
