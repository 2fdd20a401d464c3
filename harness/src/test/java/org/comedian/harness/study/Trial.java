package org.comedian.harness.study;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.comedian.core.Status;
import org.comedian.harness.results.Tally;

/** Runs studies in a folder, without the report, and reads their rows. */
final class Trial {
  private final Path folder;
  private final StringWriter notes = new StringWriter();
  private final List<Path> plugins = new ArrayList<>();

  Trial(Path folder) {
    this.folder = folder;
  }

  Trial with(Path plugin) {
    plugins.add(plugin);
    return this;
  }

  Path out() {
    return folder.resolve("out");
  }

  String notes() {
    return notes.toString();
  }

  Plan plan(String text) {
    return plan(new Study("study.toml", text, folder));
  }

  Plan plan(Study study) {
    return Plan.of(study, plugins, new PrintWriter(notes)::println);
  }

  Tally run(String text, Status... retry) throws IOException {
    return run(plan("warm_up = \"off\"\n" + text), 1, retry);
  }

  Tally run(Plan plan, int jobs, Status... retry) throws IOException {
    return StudyRun.run(plan, out(), jobs, Set.of(retry), new PrintWriter(notes), () -> {});
  }

  String text() throws IOException {
    return Files.readString(out().resolve("runs.csv"));
  }

  List<Map<String, String>> rows() throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(text())) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  List<Map<String, String>> rowsOf(String solver) throws IOException {
    return rows().stream().filter(row -> solver.equals(row.get("solver"))).toList();
  }

  List<Map<String, String>> rowsWithoutTimes() throws IOException {
    List<Map<String, String>> rows = rows();
    rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith("seconds")));
    return rows;
  }

  static boolean installed(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
