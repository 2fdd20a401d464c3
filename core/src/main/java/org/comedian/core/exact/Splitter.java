package org.comedian.core.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a part into pieces that share no client. All but the largest are solved for each count
 * that the bound leaves possible, and go into the ledger.
 */
final class Splitter {
  private final Part part;
  private final Bound bound;
  private final Incumbent incumbent;
  private final Search search;
  private final int tinySites;
  private final double margin;
  private final int[] renamed;

  /** How far the pieces may together exceed their bounds. */
  private double gap;

  Splitter(Part part, Bound bound, Incumbent incumbent, Search search) {
    this.part = part;
    this.bound = bound;
    this.incumbent = incumbent;
    this.search = search;
    tinySites = search.thresholds().tinySites();
    margin = bound.margin();
    gap = incumbent.limit() - bound.separable();
    renamed = new int[part.sites];
  }

  /** What is left once the tiny pieces, and those of at most this many sites, are settled. */
  Part settle(int mostSites) {
    Pieces pieces = Pieces.of(part);
    int[] chosen =
        pieces.smallestFirst(Math.max(tinySites, Math.min(mostSites, pieces.largest() - 1)));
    search.effort().spend(part.size());
    if (chosen.length == 0) {
      return part;
    }
    Ledger ledger = part.ledger;
    int left = part.sites;
    for (int piece : chosen) {
      int[] sites = pieces.sites(piece);
      Ledger.Option[] options = options(sites, pieces.clients(piece));
      left -= sites.length;
      ledger = ledger.settling(options).between(0, left);
      search.effort().spend(4L * options.length * (ledger.most() - ledger.least() + 1));
      if (ledger.isEmpty()) {
        break;
      }
    }
    return part.piece(pieces.sitesOutside(chosen), pieces.clientsOutside(chosen), renamed, ledger);
  }

  /** The best closure of each size that may be part of one within the limit. */
  private Ledger.Option[] options(int[] sites, int[] clients) {
    double[] excess = new double[sites.length + 1];
    double floor = bounds(sites, clients, excess);
    Ledger.Option[] tried = sites.length <= tinySites ? everySubset(sites, clients) : null;
    List<Ledger.Option> options = new ArrayList<>();
    double leastExcess = Double.POSITIVE_INFINITY;
    for (int count = 0; count <= Math.min(sites.length, part.ledger.most()); count++) {
      if (excess[count] > gap || count + part.sites - sites.length < part.ledger.least()) {
        continue;
      }
      double lowest = floor + margin * count;
      // Rounding in the sums must not lose a closure that is exactly at the limit.
      double limit = lowest + gap + 1e-13 * (Math.abs(floor) + Math.abs(margin) * count);
      Ledger.Option option = tried != null ? tried[count] : best(sites, clients, count, limit);
      if (option.cost() <= limit) {
        options.add(option);
        leastExcess = Math.min(leastExcess, option.cost() * (1 - Grid.TOLERANCE) - lowest);
      }
    }
    gap -= Math.max(0, leastExcess);
    return options.toArray(new Ledger.Option[0]);
  }

  /**
   * Closing {@code count} of a piece's sites costs at least the result + margin·count +
   * excess[count]; the least excess is 0.
   */
  private double bounds(int[] sites, int[] clients, double[] excess) {
    double floor = 0;
    for (int client : clients) {
      double paid = bound.multiplier(client);
      floor += paid;
      for (int entry = part.first[client]; entry < part.first[client + 1]; entry++) {
        floor -= Math.max(0, paid - part.cost[entry]);
      }
    }
    for (int at = 0; at < sites.length; at++) {
      excess[at + 1] = bound.price(sites[at]) - margin;
    }
    Arrays.sort(excess, 1, excess.length);
    double least = 0;
    for (int count = 1; count < excess.length; count++) {
      excess[count] += excess[count - 1];
      least = Math.min(least, excess[count]);
    }
    for (int count = 0; count < excess.length; count++) {
      excess[count] -= least;
    }
    return floor + least;
  }

  private Ledger.Option best(int[] sites, int[] clients, int count, double limit) {
    Incumbent found = incumbent.forPiece(limit);
    search.solvePiece(part.piece(sites, clients, renamed, Ledger.exactly(count)), found);
    Picks picks = found.picks();
    return new Ledger.Option(count, found.cost(), picks == null ? Picks.NONE : picks);
  }

  private Ledger.Option[] everySubset(int[] sites, int[] clients) {
    // Each cost is paid when some set is closed, so a sum over subsets gives all the totals.
    double[] costs = new double[1 << sites.length];
    int[] ids = new int[sites.length];
    for (int at = 0; at < sites.length; at++) {
      renamed[sites[at]] = at;
      ids[at] = part.id[sites[at]];
      costs[1 << at] = part.solo[sites[at]];
    }
    for (int client : clients) {
      int end = part.first[client + 1];
      for (int entry = part.first[client], set = 0; entry < end; entry++) {
        set |= 1 << renamed[part.site[entry]];
        double next = entry + 1 < end ? part.cost[entry + 1] : part.fallback[client];
        costs[set] += next - part.cost[entry];
      }
    }
    for (int bit = 1; bit < costs.length; bit *= 2) {
      for (int set = bit; set < costs.length; set = (set + 1) | bit) {
        costs[set] += costs[set - bit];
      }
    }
    search.effort().spend((long) costs.length * sites.length);
    int[] bestSet = new int[sites.length + 1];
    for (int set = 1; set < costs.length; set++) {
      int count = Integer.bitCount(set);
      if (bestSet[count] == 0 || costs[set] < costs[bestSet[count]]) {
        bestSet[count] = set;
      }
    }
    Ledger.Option[] options = new Ledger.Option[bestSet.length];
    boolean[] closed = new boolean[sites.length];
    for (int count = 0; count < options.length; count++) {
      for (int at = 0; at < sites.length; at++) {
        closed[at] = (bestSet[count] >> at & 1) == 1;
      }
      options[count] = new Ledger.Option(count, costs[bestSet[count]], Picks.of(ids, closed));
    }
    return options;
  }
}
