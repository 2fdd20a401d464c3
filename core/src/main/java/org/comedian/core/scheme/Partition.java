package org.comedian.core.scheme;

/**
 * A partition A ⊎ B of the numbers from 0 to before some n. It is never written out, so it costs
 * only what is asked of it.
 */
interface Partition {
  boolean inA(int number);

  /** The first member of A from {@code start} on, or -1. The start is 0 or follows a member. */
  int nextInA(int start);

  /** Stands on one partition of a family at a time. For one thread. */
  interface Cursor extends Partition {
    void moveTo(long index);
  }
}
