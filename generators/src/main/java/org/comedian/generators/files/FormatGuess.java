package org.comedian.generators.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.comedian.generators.files.ReadOptions.Format;

/** Recognises the formats that are not tables, from their first lines. */
final class FormatGuess {
  private static final int LINES = 50;
  private static final List<String> OTHER_DIMACS_KINDS =
      List.of("cnf", "wcnf", "max", "min", "asn", "aux");

  private FormatGuess() {}

  /** Empty for a table. */
  static Optional<Format> of(TextFile file) {
    try (Words words = new Words(file)) {
      words.nextLine();
      if (words.peek() == '{' || isJsonList(words)) {
        return Optional.of(Format.JSON);
      }
    }
    if (isDimacs(file)) {
      return Optional.of(Format.DIMACS);
    }
    if (isTsplib(file)) {
      return Optional.of(Format.TSPLIB);
    }
    return isOrLibrary(file) ? Optional.of(Format.ORLIB) : Optional.empty();
  }

  private static boolean isJsonList(Words words) {
    String word = words.word();
    return word.equals("[") || word.startsWith("[{") || word.startsWith("[[");
  }

  private static boolean isDimacs(TextFile file) {
    try (Words words = new Words(file)) {
      if (!DimacsReader.nextStatement(words) || !words.word().equalsIgnoreCase("p")) {
        return false;
      }
      // A table's row may start with the id "p" too.
      String kind = words.word().toLowerCase(Locale.ROOT);
      return DimacsReader.KINDS.contains(kind) || OTHER_DIMACS_KINDS.contains(kind);
    }
  }

  /** NAME or TYPE could head a table, so only the longer keywords count. */
  private static boolean isTsplib(TextFile file) {
    try (Words words = new Words(file)) {
      for (int line = 0; line < LINES && words.nextLine(); line++) {
        String keyword = words.keyword();
        if (keyword.startsWith("EDGE_WEIGHT_")
            || keyword.startsWith("NODE_COORD_")
            || keyword.equals("TOUR_SECTION")
            || (keyword.equals("DIMENSION")
                && NumberText.isNumber(words.word())
                && !words.hasWord())) {
          return true;
        }
      }
      return false;
    }
  }

  /** Three numbers, over lines that mostly start with two vertices; "id x y" starts at 0 or 1. */
  private static boolean isOrLibrary(TextFile file) {
    try (Words words = new Words(file)) {
      words.nextLine();
      double vertices = NumberText.plain(words.word());
      double edges = NumberText.plain(words.word());
      if (!isWhole(vertices, 2, Double.MAX_VALUE)
          || !isWhole(edges, 0, Double.MAX_VALUE)
          || !isWhole(NumberText.plain(words.word()), 0, Double.MAX_VALUE)
          || words.hasWord()) {
        return false;
      }
      int lead = 0;
      for (int line = 0; line < LINES && words.nextLine(); line++) {
        double tail = NumberText.plain(words.word());
        double head = NumberText.plain(words.word());
        lead += isWhole(tail, 1, vertices) && isWhole(head, 1, vertices) ? 1 : -1;
      }
      return lead >= 0;
    }
  }

  private static boolean isWhole(double value, double least, double most) {
    return value >= least && value <= most && value == Math.rint(value);
  }
}
