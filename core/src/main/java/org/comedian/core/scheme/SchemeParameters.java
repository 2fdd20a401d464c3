package org.comedian.core.scheme;

import org.comedian.core.Parameter;

/** The parameters that both schemes take. */
public final class SchemeParameters {
  /** What a scheme does on a capacitated instance, where it can promise nothing (Theorem 4.2). */
  public enum Capacities {
    REFUSE,
    HEURISTIC
  }

  public static final Parameter<Double> EPSILON =
      Parameter.number("epsilon", "the answer is within 1+ε", "a number above 0", e -> e > 0)
          .withDefault(0.5);
  public static final Parameter<Mode> MODE =
      Parameter.choice("mode", "the paper's constants, or our tighter ones", Mode.class)
          .withDefault(Mode.ADAPTIVE);
  public static final Parameter<Capacities> CAPACITIES =
      Parameter.choice("capacities", "what to do on a capacitated instance", Capacities.class)
          .withDefault(Capacities.REFUSE);

  private SchemeParameters() {}
}
