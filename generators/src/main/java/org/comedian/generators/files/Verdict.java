package org.comedian.generators.files;

/** What a file's content says to a question. Where it is unclear, the user is told. */
enum Verdict {
  NO,
  UNCLEAR,
  YES
}
