package org.comedian.generators;

import java.util.List;
import org.comedian.core.BadInputException;

/** The built-in families. */
public final class Families {
  private Families() {}

  public static List<Family> all() {
    return List.of();
  }

  public static Family named(String name) {
    return all().stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "family", name, all().stream().map(Family::name).toList()));
  }
}
