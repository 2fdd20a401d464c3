package org.comedian.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A facility as a node of the flow. Amounts are in the whole units of its {@link Network}. */
final class Site {
  final int facility;
  final long capacity;
  final List<Share> shares = new ArrayList<>();
  final List<Lane> exits = new ArrayList<>();
  final List<Lane> entries = new ArrayList<>();
  long load;
  boolean closed;

  /** The dual value of the capacity: 0 where there is room. */
  double price;

  // What a path search knows of this site, if visit is that search's number.
  long visit;
  double label;
  @Nullable Lane via;

  private final long crumb;
  private final PriorityQueue<Share> byHorizon = new PriorityQueue<>();
  private double cost;
  private boolean costKnown;

  Site(int facility, long capacity) {
    this.facility = facility;
    this.capacity = capacity;
    crumb = (long) (capacity * Flow.CAPACITY_TOLERANCE);
  }

  /** The most that this site can hold while open and not count as overloaded. */
  long brim() {
    return capacity + crumb;
  }

  long excess() {
    return closed ? load : load > brim() ? load - capacity : 0;
  }

  long room() {
    return closed || load >= capacity - crumb ? 0 : capacity - load;
  }

  /**
   * How much of this amount the site takes. Even a full one takes a last crumb left by rounding.
   */
  long accepts(long units) {
    return !closed && load + units <= brim() ? units : Math.min(units, room());
  }

  /** A vacated site takes no part in the flow, and its price means nothing. */
  boolean vacated() {
    return closed && load == 0;
  }

  /** Changes one of this site's shares, and keeps the queues that hold it true. */
  void add(Share share, long units) {
    boolean revived = share.units == 0;
    share.units += units;
    load += units;
    costKnown = false;
    if (revived) {
      enqueue(share);
      for (Move move = share.moves; move != null; move = move.sibling) {
        move.lane.offer(move);
      }
    } else if (share.units == 0) {
      for (Move move = share.moves; move != null; move = move.sibling) {
        move.lane.dropEmpty();
      }
    }
  }

  void enqueue(Share share) {
    if (!share.queued && share.horizon < Double.POSITIVE_INFINITY) {
      share.queued = true;
      byHorizon.add(share);
    }
  }

  /** The least detour that is in no lane yet, or infinity. */
  double horizon() {
    while (!byHorizon.isEmpty() && byHorizon.element().units == 0) {
      takeAtHorizon();
    }
    return byHorizon.isEmpty() ? Double.POSITIVE_INFINITY : byHorizon.element().horizon;
  }

  Share takeAtHorizon() {
    Share share = byHorizon.remove();
    share.queued = false;
    return share;
  }

  /** Units times distance, summed afresh after each change so that no error builds up. */
  double cost() {
    if (!costKnown) {
      cost = 0;
      for (Share share : shares) {
        cost += share.units * share.distance;
      }
      costKnown = true;
    }
    return cost;
  }
}
