package org.comedian.core.exact;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A bound for parts that are like independent set, where the linear relaxation closes every site by
 * half and sees no cost. Two sites clash if a client lists them first and pays when both close.
 * Among sites that all clash, each closure costs one clash more than the last, so a cover of the
 * sites by such cliques gives a bound.
 */
final class Cliques {
  /** The table of clashes is square. */
  private static final int MOST_SITES = 4096;

  private static final int REFINEMENTS = 60;

  private final Part part;
  private final int words;
  private final long[] clashes;
  private final int[] byCost;
  private final int[] cliqueOf;
  private final int[] sizes;
  private double cheapestClash = Double.POSITIVE_INFINITY;

  /** Whether the part is a graph, near enough, with an edge or more for each site. */
  static boolean suit(Part part) {
    return part.sites <= MOST_SITES
        && part.clients >= part.sites
        && part.entries() <= 2.5 * part.clients;
  }

  /** Covers the sites greedily: cheap ones first, and among equals those with few clashes. */
  Cliques(Part part) {
    this.part = part;
    words = (part.sites + Long.SIZE - 1) / Long.SIZE;
    clashes = new long[part.sites * words];
    cliqueOf = new int[part.sites];
    sizes = new int[part.sites];
    long[] ranks = new long[part.sites];
    for (int client = 0; client < part.clients; client++) {
      int from = part.first[client];
      double cost = from + 2 < part.first[client + 1] ? part.cost[from + 2] : part.fallback[client];
      if (cost > 0) {
        int one = part.site[from];
        int other = part.site[from + 1];
        clashes[one * words + other / Long.SIZE] |= 1L << other;
        clashes[other * words + one / Long.SIZE] |= 1L << one;
        ranks[one]++;
        ranks[other]++;
        cheapestClash = Math.min(cheapestClash, cost);
      }
    }
    double[] solos = Arrays.copyOf(part.solo, part.sites);
    Arrays.sort(solos);
    for (int site = 0; site < part.sites; site++) {
      ranks[site] += Arrays.binarySearch(solos, part.solo[site]) * (part.clients + 1L);
    }
    byCost = inOrder(ranks);
    cover(byCost);
  }

  /** Covers again and again, clique by clique, large ones first. That never adds a clique. */
  Cliques refined(Effort effort) {
    SplittableRandom random = new SplittableRandom(1);
    long[] ranks = new long[part.sites];
    for (int pass = 0; pass < REFINEMENTS; pass++) {
      effort.spend((long) part.sites * (words + 20));
      int[] shuffle = random.ints(part.sites, 0, MOST_SITES).toArray();
      for (int site = 0; site < part.sites; site++) {
        int clique = cliqueOf[site];
        long size = pass % 3 == 2 ? 0 : MOST_SITES - sizes[clique];
        ranks[site] = (size * MOST_SITES + shuffle[clique]) * MOST_SITES + clique;
      }
      cover(inOrder(ranks));
    }
    return this;
  }

  /** Puts each site in the first clique that it can join. */
  private void cover(int[] order) {
    long[] joinable = new long[part.sites * words];
    Arrays.fill(sizes, 0);
    for (int site : order) {
      int clique = 0;
      while (sizes[clique] > 0 && (joinable[clique * words + site / Long.SIZE] & 1L << site) == 0) {
        clique++;
      }
      for (int word = 0; word < words; word++) {
        long before = sizes[clique] == 0 ? -1L : joinable[clique * words + word];
        joinable[clique * words + word] = before & clashes[site * words + word];
      }
      cliqueOf[site] = clique;
      sizes[clique]++;
    }
  }

  private static int[] inOrder(long[] ranks) {
    long[] keys = new long[ranks.length];
    for (int site = 0; site < keys.length; site++) {
      keys[site] = ranks[site] * MOST_SITES + site;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int at = 0; at < keys.length; at++) {
      order[at] = (int) (keys[at] % MOST_SITES);
    }
    return order;
  }

  /** The site to branch on: the dearest, and among equals the one with most clashes. */
  int pivot() {
    return byCost[part.sites - 1];
  }

  double bound() {
    double[] prices = new double[part.sites];
    int[] cheaper = new int[part.sites];
    for (int site : byCost) {
      int clashing = cheaper[cliqueOf[site]]++;
      prices[site] = part.solo[site] + (clashing == 0 ? 0 : clashing * cheapestClash);
    }
    Arrays.sort(prices);
    double least = part.ledger.cost(0);
    double total = 0;
    for (int count = 1; count <= part.ledger.most(); count++) {
      total += prices[count - 1];
      least = Math.min(least, total + part.ledger.cost(count));
    }
    return least;
  }
}
