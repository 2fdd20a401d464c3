package org.comedian.harness.results;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.comedian.core.BadInputException;
import org.comedian.harness.io.AtomicFile;

/**
 * A CSV file that grows by one whole line at a time. No cell holds a line break, so a crash or a
 * full disk can only tear the last line, which is then left out.
 */
final class RowFile implements Closeable {
  /** Waiting for the disk after every row would cost more than a short run. */
  private static final long SYNC_NANOS = 1_000_000_000;

  /** Takes one row, as cells by header. */
  interface Visitor {
    void visit(Map<String, String> row) throws IOException;
  }

  /** What is sound in a file; the header is empty if nothing is. */
  record Intact(List<String> header, long bytes) {}

  private final Path path;
  private final RandomAccessFile file;
  private final List<String> header;
  private long length;
  private long syncedAt = System.nanoTime();

  private RowFile(Path path, List<String> header, long length) throws IOException {
    this.path = path;
    this.header = header;
    this.length = length;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Opens for appending. A file of another version keeps its own columns. */
  static RowFile open(Path path, List<String> header) throws IOException {
    Intact intact = read(path, header, row -> {});
    if (intact.header().isEmpty()) {
      AtomicFile.write(path, out -> out.write(line(header)));
      intact = new Intact(header, Files.size(path));
    }
    RowFile opened = new RowFile(path, intact.header(), intact.bytes());
    opened.file.setLength(intact.bytes());
    return opened;
  }

  /** Visits the sound rows of a file that begins like {@code expected}; a missing one has none. */
  static Intact read(Path path, List<String> expected, Visitor visitor) throws IOException {
    if (!Files.isRegularFile(path)) {
      return new Intact(List.of(), 0);
    }
    List<String> header = List.of();
    long bytes = 0;
    // Latin-1 keeps one character for each byte, so that lengths stay true on a torn character.
    try (BufferedReader in = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
      StringBuilder line = new StringBuilder();
      for (long number = 1; nextLine(in, line); number++) {
        List<String> cells = cells(line.toString());
        if (number == 1) {
          header = cells;
          requireOurs(path, !cells.isEmpty() && cells.get(0).equals(expected.get(0)));
        } else if (cells.size() == header.size()) {
          visitor.visit(byHeader(header, cells));
        } else if (!cells.isEmpty()) {
          if (!nextLine(in, line)) {
            break;
          }
          throw BadInputException.at(
              path, number, "the row is damaged; delete that line to have it made again");
        }
        bytes += line.length();
      }
      requireOurs(
          path,
          !header.isEmpty() || (String.join(",", expected) + "\r").startsWith(line.toString()));
    }
    return new Intact(header, bytes);
  }

  synchronized void append(Map<String, String> row) throws IOException {
    byte[] line = line(header, row);
    try {
      file.seek(length);
      file.write(line);
      length += line.length;
      if (System.nanoTime() - syncedAt > SYNC_NANOS) {
        file.getFD().sync();
        syncedAt = System.nanoTime();
      }
    } catch (IOException e) {
      file.setLength(length);
      throw new IOException(
          path
              + ": "
              + e.getMessage()
              + " (the finished rows are kept, and the same command resumes)",
          e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      file.getFD().sync();
    }
  }

  static byte[] line(List<String> header, Map<String, String> row) throws IOException {
    return line(header.stream().map(column -> row.getOrDefault(column, "")).toList());
  }

  static byte[] line(List<String> cells) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().bufferSize(0).build(text)) {
      csv.writeRecord(
          cells.stream().map(cell -> cell.replace('\n', ' ').replace('\r', ' ')).toList());
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Whether a line that has its end was read. */
  private static boolean nextLine(BufferedReader in, StringBuilder line) throws IOException {
    line.setLength(0);
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.append((char) next);
      if (next == '\n') {
        return true;
      }
    }
    return false;
  }

  private static List<String> cells(String latin) throws IOException {
    String line = new String(latin.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(line)) {
      Iterator<CsvRecord> records = csv.iterator();
      return records.hasNext() ? records.next().getFields() : List.of();
    }
  }

  private static Map<String, String> byHeader(List<String> header, List<String> cells) {
    Map<String, String> row = new HashMap<>();
    for (int column = 0; column < header.size(); column++) {
      row.put(header.get(column), cells.get(column));
    }
    return row;
  }

  private static void requireOurs(Path path, boolean ours) {
    if (!ours) {
      throw BadInputException.at(
          path, 1, "comedian did not write this header; choose another --out");
    }
  }
}
