package org.comedian.generators.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A matrix whose top left cell is a word, with labels on one side of it and numbers on the other.
 * The word is a corner and the numbers are labels, or it names a place and they are its distances.
 *
 * @param neighbours the labels that follow the word
 * @param lines the cells at each of the numbers, starting with it: rows, or else columns
 */
record Corner(String word, List<String> neighbours, List<List<String>> lines) {
  /** These make a corner whatever follows. */
  private static final Set<String> CERTAIN =
      Set.of(
          "id",
          "name",
          "client",
          "clientid",
          "customer",
          "from",
          "origin",
          "node",
          "zone",
          "tract",
          "block",
          "label",
          "index",
          "distance",
          "distances",
          "km",
          "from/to");

  /** These could also name a place. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)(.*[\\h_.-])?(id|no|nr|number|code|zip|zipcode|postcode|plz)\\.?|#|(?-i:.*\\p{Ll}I[dD])"
              + "|ward|district|area|region|county|town|city|village|place|point|location|site|row");

  private static final Pattern SERIAL = Pattern.compile("\\d+|(?<!\\p{L})\\p{Lu}$");
  private static final Pattern SMALL_SERIAL = Pattern.compile("(?<!\\p{L})\\p{Ll}$");

  /** A pattern counts if distances would show it by chance less often than this. */
  private static final double RARE = 0.01;

  static boolean isCertain(String cell) {
    return cell.isEmpty() || CERTAIN.contains(ColumnNames.key(cell)) || cell.contains("\\");
  }

  /** The word starts a header, and the numbers start the rows of data. */
  static Corner above(Row names, List<Row> data) {
    return new Corner(
        names.cell(0),
        names.cells().subList(1, names.width()),
        data.stream().map(Row::cells).toList());
  }

  /** The word starts the first row, whose other cells are the numbers. */
  static Corner beside(List<Row> rows) {
    return new Corner(
        rows.get(0).cell(0),
        rows.stream().skip(1).map(row -> row.cell(0)).toList(),
        IntStream.range(1, rows.get(0).width())
            .mapToObj(column -> rows.stream().map(row -> row.cell(column)).toList())
            .toList());
  }

  /** Two signs decide for labels, and one leaves it unclear. */
  Verdict numbersAreLabels() {
    List<String> numbers = lines.stream().map(line -> line.get(0)).toList();
    double[] values = numbers.stream().mapToDouble(NumberText::plain).toArray();
    if (numbers.isEmpty()
        || neighbours.isEmpty()
        || !Arrays.stream(values).allMatch(value -> value >= 0 && value % 1 == 0)
        || Set.copyOf(numbers).size() < numbers.size()
        || hasZeroDiagonal(0)) {
      return Verdict.NO;
    }
    List<String> series = neighbours.stream().map(Corner::series).distinct().toList();
    if (series.equals(List.of(series(word)))) {
      return Verdict.NO;
    }
    boolean oddOneOut =
        neighbours.size() > 1 && series.size() == 1 && !neighbours.get(0).startsWith(word);
    // Amid numbers alone, a word in place of the first zero leaves the same diagonal.
    boolean likeIds =
        (hasZeroDiagonal(1) && !NumberText.isNumber(neighbours.get(0)))
            || numbers.stream().anyMatch(number -> number.matches("0\\d+"))
            || areInOrder(values)
            || areAloneWhole(values);
    int signs = (LIKELY.matcher(word).matches() ? 1 : 0) + (oddOneOut ? 1 : 0) + (likeIds ? 1 : 0);
    return signs == 0 ? Verdict.NO : signs == 1 ? Verdict.UNCLEAR : Verdict.YES;
  }

  /** What "Store 1" shares with "Store 2", and "A" with "B". */
  private static String series(String label) {
    return SMALL_SERIAL.matcher(SERIAL.matcher(label).replaceAll("0")).replaceAll("a");
  }

  private boolean hasZeroDiagonal(int shift) {
    int size = Math.min(lines.size(), neighbours.size() + 1 - shift);
    return size >= 2
        && IntStream.range(0, size)
            .allMatch(
                at ->
                    at + shift < lines.get(at).size()
                        && NumberText.lenient(lines.get(at).get(at + shift)) == 0);
  }

  /** Whether they count up, are a shuffled count, or rise for long and not from a distance of 0. */
  private static boolean areInOrder(double[] values) {
    int size = values.length;
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean gapless = range.getMax() - range.getMin() == size - 1;
    boolean rising = IntStream.range(1, size).allMatch(at -> values[at] > values[at - 1]);
    return gapless ? size >= (rising ? 3 : 5) : rising && size >= 6 && values[0] > 0;
  }

  /** Whether too few of the other cells are whole for these to be whole by chance. */
  private boolean areAloneWhole(double[] values) {
    double[] others =
        lines.stream()
            .flatMap(line -> line.stream().skip(1))
            .mapToDouble(NumberText::lenient)
            .filter(Double::isFinite)
            .toArray();
    double whole = Arrays.stream(others).filter(value -> value % 1 == 0).count();
    long tries = Arrays.stream(values).filter(value -> value > 0).count();
    return Math.pow((whole + 1) / (others.length + 2), (double) tries) < RARE;
  }
}
