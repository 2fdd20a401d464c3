package org.comedian.core;

/** How a run ended. {@link Labels} gives the spelling in files. */
public enum Status {
  OK,
  TIMEOUT,
  MEMORY,
  /** It is proven that no closure serves every client. */
  INFEASIBLE,
  /** This solver found no feasible closure; there may be one. */
  NO_SOLUTION,
  UNSUPPORTED,
  /** The harness found the answer wrong. */
  INVALID,
  ERROR
}
