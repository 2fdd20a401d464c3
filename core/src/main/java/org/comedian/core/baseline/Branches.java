package org.comedian.core.baseline;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.comedian.core.Binomials;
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
  private volatile boolean stopped;
  private final AtomicBoolean dealing = new AtomicBoolean();

  /** The subsets that start with a prefix, and how many subsets come before them. */
  record Branch(int[] prefix, long before) {}

  Branches(int members, int size) {
    this.members = members;
    this.size = size;
    prefix = IntStream.range(0, Math.min(size / 2, 3)).toArray();
  }

  void stop() {
    stopped = true;
  }

  /** A branch can take microseconds, far less than a thread that a monitor parked takes to wake. */
  @Nullable Branch next() {
    while (!dealing.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
    try {
      return deal();
    } finally {
      dealing.set(false);
    }
  }

  private @Nullable Branch deal() {
    if (finished || stopped) {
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
