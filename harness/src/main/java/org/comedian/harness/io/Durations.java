package org.comedian.harness.io;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comedian.core.BadInputException;

/** Lengths of time as people write them: 500ms, 30s, 1.5m, 2h, 7d, or bare seconds. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)\\s*(ms|s|m|min|h|d)?");

  private Durations() {}

  /** A positive duration; {@code what} names it in the error. */
  public static Duration parse(String what, String text) {
    Matcher form = FORM.matcher(text.strip());
    long nanos =
        form.matches()
            ? Math.round(
                Double.parseDouble(form.group(1))
                    * 1e9
                    * secondsIn(form.group(2) == null ? "s" : form.group(2)))
            : 0;
    if (nanos <= 0) {
      throw new BadInputException(
          what + " must be a time above 0, such as 500ms, 30s, 5m or 2h, not '" + text + "'");
    }
    return Duration.ofNanos(nanos);
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 0.001;
      case "m", "min" -> 60;
      case "h" -> 3600;
      case "d" -> 86_400;
      default -> 1;
    };
  }
}
