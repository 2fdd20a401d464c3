package org.comedian.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How enum constants are spelled in files and on the command line: NO_SOLUTION is no-solution. */
public final class Labels {
  private Labels() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> List<String> all(Class<E> type) {
    return Arrays.stream(type.getEnumConstants()).map(Labels::of).toList();
  }

  /** The constant with this label; {@code what} names it in the error. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String label) {
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equalsIgnoreCase(label)) {
        return constant;
      }
    }
    throw BadInputException.unknown(what, label, all(type));
  }
}
