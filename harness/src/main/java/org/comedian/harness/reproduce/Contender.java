package org.comedian.harness.reproduce;

import org.comedian.harness.figures.Look;
import org.comedian.harness.figures.Style;
import org.comedian.harness.report.Run;

/** A solver with the settings that make it a series of its own. */
record Contender(String solver, String mode, boolean polynomial) implements Comparable<Contender> {
  static final Contender TIGHT_COIN_TOSS = new Contender("coin-toss", "tight", false);

  static Contender of(Run run) {
    // The column says what was used; only the parameters say what was asked for.
    return new Contender(
        run.text("solver"), run.text("mode"), run.text("solver_params").contains("\"polynomial\""));
  }

  String label() {
    return (solver + " " + mode).strip() + (polynomial ? ", polynomial" : "");
  }

  Look look() {
    return Style.solver(solver, mode).variant(polynomial ? 1 : 0);
  }

  @Override
  public int compareTo(Contender other) {
    return label().compareTo(other.label());
  }
}
