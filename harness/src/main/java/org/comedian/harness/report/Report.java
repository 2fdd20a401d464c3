package org.comedian.harness.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Rebuilds a study's summaries, tables, figures and page from runs.csv and manifest.json. */
public final class Report {
  private Report() {}

  /** Writes everything into the study's folder; {@code notes} hears what the user should know. */
  public static void write(Path dir, Consumer<String> notes) throws IOException {
    notes.accept("the report of " + dir + " is not built yet");
  }
}
