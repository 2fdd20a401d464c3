package org.comedian.harness.study;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.comedian.core.BadInputException;
import org.comedian.core.Parameter;

/**
 * The text of a study, not yet checked.
 *
 * @param source its file as the user wrote it, or the name of a built-in study
 * @param folder where its relative paths begin
 */
public record Study(String source, String text, Path folder) {
  private static final String RESOURCES = "studies/";
  private static final String SUFFIX = ".toml";

  /** A file if there is one, or else a built-in study. */
  public static Study find(String fileOrName) throws IOException {
    Path file = Parameter.file("STUDY", "the study").parse(fileOrName);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return read(file);
    }
    if (!builtInNames().contains(fileOrName)) {
      throw new BadInputException(
          "there is no study file '"
              + fileOrName
              + "'; give a TOML file, or choose from "
              + String.join(", ", builtInNames()));
    }
    return builtIn(fileOrName);
  }

  public static Study read(Path file) throws IOException {
    try {
      return new Study(
          file.toString(),
          Files.readString(file).replaceFirst("^\uFEFF", ""),
          Objects.requireNonNull(file.toAbsolutePath().getParent()));
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + ": this is not UTF-8 text; save it as UTF-8", e);
    }
  }

  public static Study builtIn(String name) throws IOException {
    try (InputStream in = Study.class.getResourceAsStream("/" + RESOURCES + name + SUFFIX)) {
      if (in == null) {
        throw BadInputException.unknown("study", name, builtInNames());
      }
      return new Study(
          name,
          new String(in.readAllBytes(), StandardCharsets.UTF_8),
          Path.of("").toAbsolutePath());
    }
  }

  /** The studies that lie beside {@code quick} in the jar, in alphabetical order. */
  public static List<String> builtInNames() throws IOException {
    URL quick = Objects.requireNonNull(Study.class.getResource("/" + RESOURCES + "quick" + SUFFIX));
    if (quick.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return names(jar.stream().map(JarEntry::getName));
      }
    }
    try (Stream<Path> files = Files.list(Path.of(quick.toURI()).resolveSibling("."))) {
      return names(files.map(file -> RESOURCES + file.getFileName()));
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static List<String> names(Stream<String> resources) {
    return resources
        .filter(name -> name.startsWith(RESOURCES) && name.endsWith(SUFFIX))
        .map(name -> name.substring(RESOURCES.length(), name.length() - SUFFIX.length()))
        .sorted()
        .toList();
  }

  /** The name of a study that gives itself none. */
  String defaultName() {
    return fileName().replaceFirst("(?<=.)\\.toml$", "");
  }

  /** The command that runs it again, from its own folder. */
  String rerun() {
    return "comedian run " + ShellWords.quote(fileName());
  }

  private String fileName() {
    return String.valueOf(Path.of(source).getFileName());
  }
}
