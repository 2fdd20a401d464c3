package org.comedian.core.exact.capacitated;

import java.util.stream.IntStream;

/** What a node of the search has decided about a facility. */
enum Fate {
  FREE,
  OPEN,
  CLOSED;

  /** The facilities with this fate, ascending. */
  int[] among(Fate[] fates) {
    return IntStream.range(0, fates.length).filter(facility -> fates[facility] == this).toArray();
  }
}
