package org.comedian.generators.files;

import java.nio.file.Path;
import org.comedian.generators.LoadedInstance;

/** Reads an instance file of any format. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Throws {@code BadInputException} for every fault of the file, a missing one included. */
  public static LoadedInstance read(Path file, ReadOptions options) {
    throw new UnsupportedOperationException("not built yet");
  }
}
