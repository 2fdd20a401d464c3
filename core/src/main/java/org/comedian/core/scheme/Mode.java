package org.comedian.core.scheme;

/** How much of the paper's worst case a scheme pays for. TIGHT and ADAPTIVE are ours. */
public enum Mode {
  PAPER,
  TIGHT,
  ADAPTIVE
}
