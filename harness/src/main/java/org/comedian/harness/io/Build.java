package org.comedian.harness.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/**
 * Which comedian this is.
 *
 * @param commit ends in "-dirty" if built with uncommitted changes; "unknown" outside a git clone
 */
public record Build(String version, String commit) {
  private static final String UNKNOWN = "unknown";

  public static Build current() {
    Properties built = new Properties();
    try (InputStream in =
        Build.class.getResourceAsStream("/org/comedian/harness/build.properties")) {
      if (in != null) {
        built.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String packaged =
        Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), UNKNOWN);
    String dirty = Boolean.parseBoolean(built.getProperty("git.dirty")) ? "-dirty" : "";
    return new Build(
        built.getProperty("git.build.version", packaged),
        built.getProperty("git.commit.id", UNKNOWN) + dirty);
  }
}
