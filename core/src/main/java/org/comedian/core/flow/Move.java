package org.comedian.core.flow;

import org.jspecify.annotations.Nullable;

/** The option of sending a share to another facility, which is {@code distance} from its client. */
final class Move implements Comparable<Move> {
  final Share share;
  final Lane lane;
  final double distance;
  final double detour;

  /** The share's next move. */
  final @Nullable Move sibling;

  boolean queued;

  Move(Share share, Lane lane, double distance) {
    this.share = share;
    this.lane = lane;
    this.distance = distance;
    detour = distance - share.distance;
    sibling = share.moves;
  }

  @Override
  public int compareTo(Move other) {
    return Double.compare(detour, other.detour);
  }
}
