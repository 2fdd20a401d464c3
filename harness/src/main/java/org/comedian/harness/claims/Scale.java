package org.comedian.harness.claims;

/** How much evidence to gather. */
public enum Scale {
  QUICK,
  FULL;

  int pick(int quick, int full) {
    return this == QUICK ? quick : full;
  }
}
