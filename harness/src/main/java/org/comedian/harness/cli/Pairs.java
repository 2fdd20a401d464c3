package org.comedian.harness.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.comedian.core.BadInputException;

/** KEY=VALUE words of a command line. */
final class Pairs {
  private Pairs() {}

  static Map<String, String> parse(List<String> words) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("'" + word + "' is no setting; write KEY=VALUE");
      }
      if (pairs.put(word.substring(0, equals), word.substring(equals + 1)) != null) {
        throw new BadInputException(word.substring(0, equals) + " is given twice; give it once");
      }
    }
    return pairs;
  }
}
