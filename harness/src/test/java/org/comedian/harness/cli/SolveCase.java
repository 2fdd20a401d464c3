package org.comedian.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code solve --json} did with a command line from a table of cases. */
record SolveCase(int exitCode, String out, String err) {
  /** Arguments that name a file of the folder are resolved against it. */
  static SolveCase run(Path folder, String arguments) {
    List<String> line = new ArrayList<>(List.of("solve", "--json"));
    for (String argument : arguments.split(" ", -1)) {
      Path file = folder.resolve(argument);
      line.add(Files.isRegularFile(file) ? file.toString() : argument);
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Comedian.run(
            new PrintWriter(out, true), new PrintWriter(err, true), line.toArray(String[]::new));
    return new SolveCase(code, out.toString(), err.toString());
  }

  static List<NamedCsvRecord> table(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
      return rows.stream().toList();
    }
  }

  JsonNode answer() throws IOException {
    assertThat(exitCode).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }

  void assertCost(double expected) throws IOException {
    assertThat(answer().path("status").asText()).isEqualTo("ok");
    assertThat(answer().path("cost").asDouble(Double.NaN))
        .isCloseTo(expected, within(1e-6 * expected));
  }
}
