package org.comedian.harness.study;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.comedian.core.BadInputException;

/** Finds the files that a pattern means. */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Globs() {}

  /** The matches in alphabetical order, relative to {@code folder} if the pattern is. */
  static List<String> expand(Path folder, String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    try {
      if (!wildcard.find()
          || new File(folder.toFile(), pattern).exists()
          || (new File(pattern).isAbsolute() && new File(pattern).exists())) {
        return List.of(Path.of(pattern).toString().replace(File.separatorChar, '/'));
      }
      String fixed = pattern.substring(0, pattern.lastIndexOf('/', wildcard.start()) + 1);
      List<String> matches = below(folder.resolve(fixed), pattern.substring(fixed.length()));
      if (matches.isEmpty()) {
        throw new BadInputException("no file matches '" + pattern + "'; paths begin at " + folder);
      }
      return matches.stream().map(match -> fixed + match).toList();
    } catch (PatternSyntaxException | InvalidPathException e) {
      throw new BadInputException(
          "'" + pattern + "' is neither a path nor a glob; check its brackets", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> below(Path start, String glob) throws IOException {
    if (!Files.isDirectory(start)) {
      return List.of();
    }
    // As in a shell, **/ also means no folder at all, and a wildcard passes over hidden files.
    PathMatcher matcher =
        start.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    Path real = start.toRealPath();
    try (Stream<Path> files = Files.walk(real, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(real::relativize)
          .filter(matcher::matches)
          .map(path -> path.toString().replace(File.separatorChar, '/'))
          .filter(path -> glob.startsWith(".") || !("/" + path).contains("/."))
          .sorted()
          .toList();
    }
  }
}
