package org.comedian.core.distance;

/** Finds nearest facilities, in order of (distance, index). Not safe to share between threads. */
public interface NearestSearch {
  /** Fills {@code into} with the reachable facilities nearest to a client. */
  void nearClient(int client, Nearest into);

  /** Fills {@code into} with the facilities nearest to a facility, which is at 0 from itself. */
  void nearFacility(int facility, Nearest into);
}
