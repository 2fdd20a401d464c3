package org.comedian.harness.io;

/**
 * Keeps a text cell from being run as a formula, by the apostrophe that spreadsheets themselves
 * use. Numbers never pass through here.
 */
public final class SpreadsheetText {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private SpreadsheetText() {}

  public static String protect(String text) {
    return needsProtection(text) ? "'" + text : text;
  }

  /** Undoes {@link #protect}. */
  public static String restore(String cell) {
    return cell.startsWith("'") && needsProtection(cell) ? cell.substring(1) : cell;
  }

  /** Text that only looks protected is protected too, so that restoring is never in doubt. */
  private static boolean needsProtection(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
