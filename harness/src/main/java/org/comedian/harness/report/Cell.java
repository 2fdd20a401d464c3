package org.comedian.harness.report;

/**
 * One cell of a table.
 *
 * @param value what its column is sorted by, or NaN to sort by the text
 * @param link a relative address, or empty
 */
public record Cell(String text, double value, String link) {
  public static Cell text(String text) {
    return new Cell(text, Double.NaN, "");
  }

  public static Cell count(long count) {
    return number(Long.toString(count), (double) count);
  }

  public static Cell number(String text, double value) {
    return new Cell(text, value, "");
  }

  public static Cell link(String text, String address) {
    return new Cell(text, Double.NaN, address);
  }
}
