package org.comedian.generators;

import java.util.List;
import org.comedian.core.Parameter;
import org.comedian.core.Settings;
import org.jspecify.annotations.Nullable;

/** A seeded source of instances. The same arguments give the same instance on every JVM. */
public interface Family {
  String name();

  /** One line for {@code comedian list}. */
  String summary();

  List<Parameter<?>> parameters();

  /**
   * Makes an instance, or throws {@code BadInputException} if the settings contradict each other.
   *
   * @param close the ℓ asked for, if any; a family may plant a solution of that size, or choose ℓ
   *     itself
   */
  LoadedInstance generate(Settings settings, @Nullable Integer close, long seed);
}
