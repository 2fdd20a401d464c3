package org.comedian.core.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** An immutable set of closed sites, by id. Joining two disjoint sets copies neither. */
final class Picks {
  static final Picks NONE = new Picks(new int[0], new Picks[0]);

  private final int[] ids;
  private final Picks[] joined;

  private Picks(int[] ids, Picks[] joined) {
    this.ids = ids;
    this.joined = joined;
  }

  /** The ids of the marked sites. */
  static Picks of(int[] ids, boolean[] marked) {
    int count = count(marked);
    int[] chosen = new int[count];
    for (int site = 0; site < marked.length; site++) {
      if (marked[site]) {
        chosen[--count] = ids[site];
      }
    }
    return chosen.length == 0 ? NONE : new Picks(chosen, NONE.joined);
  }

  static int count(boolean[] marked) {
    int count = 0;
    for (boolean mark : marked) {
      count += mark ? 1 : 0;
    }
    return count;
  }

  Picks and(Picks other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Picks(NONE.ids, new Picks[] {this, other});
  }

  private boolean isEmpty() {
    return ids.length == 0 && joined.length == 0;
  }

  /** Marks those of some ascending ids that are in the set. */
  boolean[] among(int[] some) {
    boolean[] marks = new boolean[some.length];
    Deque<Picks> left = new ArrayDeque<>();
    for (Picks next = this; next != null; next = left.poll()) {
      for (int id : next.ids) {
        int at = id < some.length && some[id] == id ? id : Arrays.binarySearch(some, id);
        if (at >= 0) {
          marks[at] = true;
        }
      }
      for (Picks picks : next.joined) {
        left.push(picks);
      }
    }
    return marks;
  }
}
