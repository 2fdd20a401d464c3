package org.comedian.harness.study;

/** Text as one word of a POSIX shell. */
public final class ShellWords {
  private ShellWords() {}

  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
