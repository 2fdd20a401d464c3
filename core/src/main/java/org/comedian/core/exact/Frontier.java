package org.comedian.core.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait, in bounded memory. The lowest bound goes first while there is room. Then the
 * search goes depth first, and at last nodes keep only their decisions and not their own parts.
 */
final class Frontier {
  private static final long OVERHEAD = 50;

  private final PriorityQueue<Node> byBound = new PriorityQueue<>();
  private final Deque<Node> byDepth = new ArrayDeque<>();
  private final long room;
  private long held;
  private long made;

  /** To close a site or keep it open, which moves its openness by some distance. */
  record Decision(int id, boolean close, double distance, @Nullable Decision earlier) {}

  /** The closures of a part that follow some decisions. */
  record Node(Part anchor, Decision decision, double bound, long weight, long serial)
      implements Comparable<Node> {
    Part part() {
      boolean[] closed = new boolean[anchor.sites];
      boolean[] open = new boolean[anchor.sites];
      for (Decision next = decision; next != null; next = next.earlier()) {
        (next.close() ? closed : open)[Arrays.binarySearch(anchor.id, next.id())] = true;
      }
      return anchor.fixing(closed, open);
    }

    @Override
    public int compareTo(Node other) {
      int order = Double.compare(bound, other.bound);
      return order != 0 ? order : Long.compare(other.serial, serial);
    }
  }

  Frontier(long room) {
    this.room = room;
  }

  /** Adds both branches on a site of the part to which {@code parent}, if any, was reduced. */
  void branch(@Nullable Node parent, Part part, int site, double bound) {
    boolean full = parent != null && held > 2 * room;
    Part anchor = parent != null && full ? parent.anchor() : part;
    Decision earlier = parent != null && full ? parent.decision() : null;
    long weight = full ? 0 : (part.size() + OVERHEAD) / 2;
    boolean deep = held > room || !byDepth.isEmpty();
    double open = part.openness[site];
    boolean closeFirst = open < 0.3;
    for (boolean close : new boolean[] {!closeFirst, closeFirst}) {
      Decision decision = new Decision(part.id[site], close, close ? open : 1 - open, earlier);
      Node node = new Node(anchor, decision, bound, weight, made++);
      held += weight;
      if (deep) {
        byDepth.push(node);
      } else {
        byBound.add(node);
      }
    }
  }

  @Nullable Node next() {
    Node node = byDepth.isEmpty() ? byBound.poll() : byDepth.pop();
    held -= node == null ? 0 : node.weight();
    return node;
  }

  /** Infinite if none waits. */
  double lowestBound() {
    Node lowest = byBound.peek();
    double bound = lowest == null ? Double.POSITIVE_INFINITY : lowest.bound();
    for (Node node : byDepth) {
      bound = Math.min(bound, node.bound());
    }
    return bound;
  }
}
