package org.comedian.core.baseline;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Deals the subsets out to threads in lexicographic order, as branches that share a short prefix.
 */
final class Branches {
  private final int members;
  private final int size;
  private final int[] prefix;
  private long dealt;
  private boolean finished;

  /** The subsets that start with a prefix, and how many subsets come before them. */
  record Branch(int[] prefix, long before) {}

  Branches(int members, int size) {
    this.members = members;
    this.size = size;
    prefix = IntStream.range(0, Math.min(size / 2, 3)).toArray();
  }

  synchronized void stop() {
    finished = true;
  }

  synchronized @Nullable Branch next() {
    if (finished) {
      return null;
    }
    Branch branch = new Branch(prefix.clone(), dealt);
    int place = prefix.length - 1;
    int rest = place < 0 ? members : members - 1 - prefix[place];
    dealt += Binomials.atMost(Long.MAX_VALUE / 2 - dealt, rest, size - prefix.length);
    while (place >= 0 && prefix[place] == members - size + place) {
      place--;
    }
    finished = place < 0;
    if (!finished) {
      prefix[place]++;
      while (++place < prefix.length) {
        prefix[place] = prefix[place - 1] + 1;
      }
    }
    return branch;
  }
}
