package org.comedian.core.exact;

/**
 * Raises a bound by solving the troubled regions of a large part exactly, each on its own.
 *
 * <p>The relaxation of a large part falls short in many separate places. Branching would multiply
 * their trees, and the sum of their gaps is too wide to fix the sites between them. So the clients
 * inside a region are taken exactly, while the others and the count stay relaxed. Each region then
 * adds its own bonus to {@link Bound#separable}. A region grows wherever its closure exploits a
 * relaxed client.
 */
final class Regions {
  /** The share of the gap that the regions' searches may together leave open. */
  private static final double LOSS = 0.05;

  private final Part part;
  private final Bound bound;
  private final Search search;
  private final double margin;
  private final boolean[] closed;
  private final SiteSets regions;

  /** By site: the bonus of its region, and whether that region is yet to be solved. */
  private final double[] bonus;

  private final boolean[] changed;
  private final boolean[] exactClient;
  private final int[] renamed;
  private double value;

  /** Starts from a good closure, with each site a region of its own. */
  Regions(Part part, Bound bound, boolean[] start, Search search) {
    this.part = part;
    this.bound = bound;
    this.search = search;
    margin = bound.margin();
    closed = start.clone();
    regions = new SiteSets(part.sites);
    bonus = new double[part.sites];
    changed = new boolean[part.sites];
    exactClient = new boolean[part.clients];
    renamed = new int[part.sites];
    value = bound.separable();
  }

  /** A lower bound on the part. */
  double value() {
    return value;
  }

  /** The regions' closures together. Its size may be one that the ledger forbids. */
  boolean[] closure() {
    return closed;
  }

  /**
   * Grows and solves the regions once. Returns false, with the bound unchanged, if that is not
   * worth it.
   */
  boolean grow(double gap) {
    search.effort().spend(4 * part.size());
    double negligible = LOSS * gap / part.sites;
    boolean any = false;
    for (int site = 0; site < part.sites; site++) {
      double reduced = bound.price(site) - margin;
      if (regions.size(site) == 1 && (closed[site] ? reduced : -reduced) > 10 * negligible) {
        closed[site] = !closed[site];
        any = true;
      }
    }
    for (int client = 0; client < part.clients; client++) {
      if (unseenCost(client) > 10 * negligible) {
        enclose(client);
        any = true;
      }
    }
    int[] regionOfSite = regions.labels();
    int[] regionOfClient = new int[part.clients];
    for (int client = 0; client < part.clients; client++) {
      int home = regionOfSite[part.site[part.first[client]]];
      regionOfClient[client] = isInside(client) ? home : part.sites;
    }
    Pieces pieces = new Pieces(regionOfSite, regionOfClient);
    if (!any || 2 * pieces.largest() > part.sites) {
      return false;
    }
    double total = bound.separable();
    for (int region : pieces.smallestFirst(part.sites)) {
      int[] sites = pieces.sites(region);
      boolean solved = true;
      for (int site : sites) {
        solved &= !changed[site];
      }
      if (!solved) {
        solve(sites, pieces.clients(region), negligible * sites.length);
      }
      total += bonus[region];
    }
    value = total;
    return true;
  }

  /** How much more a client costs under the closure than the regions reckon. */
  private double unseenCost(int client) {
    int end = part.first[client + 1];
    int served = firstOpen(client);
    double cost = served < end ? part.cost[served] : part.fallback[client];
    if (exactClient[client]) {
      int outside = firstOutside(client);
      return outside < served ? cost - part.cost[outside] : 0;
    }
    double paid = bound.multiplier(client);
    double unseen = cost - paid;
    for (int entry = served; entry < end && part.cost[entry] < paid; entry++) {
      unseen += closed[part.site[entry]] ? 0 : paid - part.cost[entry];
    }
    return unseen;
  }

  /** Joins a client's sites, as far as the one that serves it and as far as its multiplier. */
  private void enclose(int client) {
    int from = part.first[client];
    int served = firstOpen(client);
    for (int entry = from; entry < part.first[client + 1]; entry++) {
      if (entry <= served || part.cost[entry] < bound.multiplier(client)) {
        regions.join(part.site[from], part.site[entry]);
        changed[part.site[entry]] = true;
      }
    }
  }

  private int firstOpen(int client) {
    int entry = part.first[client];
    while (entry < part.first[client + 1] && closed[part.site[entry]]) {
      entry++;
    }
    return entry;
  }

  private int firstOutside(int client) {
    int entry = part.first[client];
    int home = regions.label(part.site[entry]);
    while (entry < part.first[client + 1] && regions.label(part.site[entry]) == home) {
      entry++;
    }
    return entry;
  }

  /** Whether every site whose price the client raises is in one region with its first two. */
  private boolean isInside(int client) {
    int outside = firstOutside(client);
    return outside > part.first[client] + 1
        && (outside == part.first[client + 1] || part.cost[outside] >= bound.multiplier(client));
  }

  private void solve(int[] sites, int[] clients, double tolerance) {
    double relaxed = 0;
    int entries = 0;
    double[] solo = new double[sites.length];
    boolean[] start = new boolean[sites.length];
    for (int at = 0; at < sites.length; at++) {
      renamed[sites[at]] = at;
      solo[at] = bound.price(sites[at]);
      start[at] = closed[sites[at]];
      relaxed += Math.min(margin, solo[at]);
    }
    for (int client : clients) {
      relaxed += bound.multiplier(client);
      for (int entry = part.first[client], end = firstOutside(client); entry < end; entry++) {
        double offer = Math.max(0, bound.multiplier(client) - part.cost[entry]);
        solo[renamed[part.site[entry]]] -= offer;
        relaxed -= offer;
        entries++;
      }
    }
    PartBuilder builder = new PartBuilder(sites.length, clients.length, entries);
    for (int at = 0; at < sites.length; at++) {
      builder.addSite(part.id[sites[at]], Math.max(0, solo[at]), part.openness[sites[at]]);
    }
    for (int client : clients) {
      int outside = firstOutside(client);
      for (int entry = part.first[client]; entry < outside; entry++) {
        builder.addEntry(renamed[part.site[entry]], part.cost[entry]);
      }
      double last = outside < part.first[client + 1] ? part.cost[outside] : part.fallback[client];
      builder.endClient(last, bound.multiplier(client));
      exactClient[client] = true;
    }
    Part region = builder.build(Ledger.charging(margin, sites.length));
    Incumbent found = Incumbent.startingAt(region, start, tolerance);
    double least = search.solvePiece(region, found);
    boolean[] best = found.closureOf(region);
    for (int at = 0; at < sites.length; at++) {
      closed[sites[at]] = best[at];
      changed[sites[at]] = false;
      bonus[sites[at]] = Math.max(0, least * (1 - 10 * Grid.TOLERANCE) - relaxed);
    }
  }

  /** As {@link Bound#reduce}, with the narrower gap. A choice forgoes its own region's bonus. */
  Part reduce(double limit) {
    double gap = limit - value;
    boolean[] mustClose = new boolean[part.sites];
    boolean[] mustOpen = new boolean[part.sites];
    for (int site = 0; site < part.sites; site++) {
      mustOpen[site] = bound.price(site) - margin > gap + bonus[site];
      mustClose[site] = margin - bound.price(site) > gap + bonus[site];
    }
    boolean[] unused = new boolean[part.entries()];
    for (int client = 0; client < part.clients; client++) {
      double forgone = bonus[part.site[part.first[client]]];
      double left = gap + (exactClient[client] ? forgone : 0);
      for (int entry = part.first[client]; entry < part.first[client + 1]; entry++) {
        int site = part.site[entry];
        double reduced = bonus[site] > 0 ? 0 : bound.price(site) - margin;
        double beyond = Math.max(0, part.cost[entry] - bound.multiplier(client));
        unused[entry] = beyond + Math.max(0, -reduced) > left;
        left -= Math.max(0, reduced);
      }
    }
    return part.fixing(mustClose, mustOpen, unused, part.ledger);
  }
}
