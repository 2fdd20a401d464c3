package org.comedian.generators.files;

/** What a file's content says to a question. Where it is unclear, the file is refused. */
enum Verdict {
  NO,
  UNCLEAR,
  YES
}
