package org.comedian.harness.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Says in plain words what went wrong with a file. */
public final class FileFaults {
  private FileFaults() {}

  public static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder; check the path";
    }
    if (fault instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied; choose another place";
    }
    if (fault instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + ": a file is in the way; choose another place";
    }
    return fault.getMessage() + "; check the path and the free space";
  }
}
