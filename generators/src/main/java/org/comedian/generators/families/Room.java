package org.comedian.generators.families;

import org.comedian.core.BadInputException;

/** Refuses an instance that the heap cannot hold, before any of it is allocated. */
final class Room {
  private static final double MEGABYTE = 1 << 20;

  /** Whatever the heap, so that no array's length overflows. */
  private static final double MOST_BYTES = 16_000 * MEGABYTE;

  private Room() {}

  /** {@code bytes} is the most that making {@code what} holds at once. */
  static void require(double bytes, String what, String mend) {
    double room = Math.min(MOST_BYTES, (double) Runtime.getRuntime().maxMemory());
    if (bytes > room) {
      throw new BadInputException(
          what
              + " would take about "
              + (long) Math.ceil(bytes / MEGABYTE)
              + " MB, and there is room for "
              + (long) (room / MEGABYTE)
              + " MB; "
              + mend
              + (bytes < MOST_BYTES ? ", or give Java more, as in JAVA_OPTS=-Xmx16g" : ""));
    }
  }

  /** For a graph that is built in JGraphT, whose vertices and edges are objects. */
  static void requireGraph(int vertices, double edges, String mend) {
    require(
        400.0 * vertices + 320 * edges,
        "a graph of " + vertices + " vertices and " + (long) edges + " edges",
        mend);
  }
}
