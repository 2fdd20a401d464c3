package org.comedian.core.exact;

/**
 * The sizes at which the search changes its ways. No value changes the optimum, so tests lower them
 * to make small instances take every path.
 *
 * @param room how much the waiting nodes may hold, in units of {@link Part#size} of about 16 bytes
 * @param regionSites the fewest sites for which {@link Regions} are tried
 * @param tinySites a piece of at most this many sites is solved by trying every subset
 */
record Thresholds(long room, int regionSites, int tinySites) {
  static final Thresholds DEFAULT = new Thresholds(2_000_000, 150, 7);
}
