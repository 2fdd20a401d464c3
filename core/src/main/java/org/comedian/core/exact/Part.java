package org.comedian.core.exact;

/**
 * What is left to decide: some sites, each to be closed or left open, and the clients that depend
 * on more than one of them. A closure costs the ledger's entry for its size, the solo cost of each
 * closed site, and for each client the cost of the first open site in its list, or else its
 * fallback. No cost is negative, and each list ascends from 0.
 *
 * <p>The arrays are open to the inner loops, and may be longer than what they hold. Only the warm
 * start, {@link #openness} and {@link #multiplier}, changes after {@link PartBuilder#build}.
 */
final class Part {
  final int sites;
  final int clients;

  /** Each site's number in the part that the search began with. Ascending. */
  final int[] id;

  final double[] solo;

  /** A client's list is the entries from {@code first[client]} to before the next client's. */
  final int[] first;

  final int[] site;
  final double[] cost;
  final double[] fallback;
  final Ledger ledger;

  /** How far each site is open in the latest fractional solution, from 0 to 1. */
  final double[] openness;

  /** The latest Lagrange multiplier of each client, from 0 to its fallback. */
  final double[] multiplier;

  Part(PartBuilder built, Ledger ledger) {
    sites = built.sites;
    clients = built.clients;
    id = built.id;
    solo = built.solo;
    first = built.first;
    site = built.site;
    cost = built.cost;
    fallback = built.fallback;
    openness = built.openness;
    multiplier = built.multiplier;
    this.ledger = ledger;
  }

  int entries() {
    return first[clients];
  }

  /** The steps of one pass over everything. */
  long size() {
    return (long) entries() + sites + clients + ledger.most() - ledger.least() + 1;
  }

  /** The cost of a closure, without the ledger's share. */
  double ownCost(boolean[] closed) {
    double total = 0;
    for (int at = 0; at < sites; at++) {
      total += closed[at] ? solo[at] : 0;
    }
    for (int client = 0; client < clients; client++) {
      int entry = first[client];
      int end = first[client + 1];
      while (entry < end && closed[site[entry]]) {
        entry++;
      }
      total += entry < end ? cost[entry] : fallback[client];
    }
    return total;
  }

  /** The part that is left once the marked sites are fixed, and the marked entries are gone. */
  Part fixing(boolean[] closed, boolean[] open, boolean[] unused, Ledger allowed) {
    int[] renamed = new int[sites];
    int closedCount = Picks.count(closed);
    PartBuilder builder = new PartBuilder(sites, clients, entries());
    for (int at = 0; at < sites; at++) {
      if (closed[at]) {
        builder.addConstant(solo[at]);
      } else if (!open[at]) {
        renamed[at] = builder.addSite(id[at], solo[at], openness[at]);
      }
    }
    int closable = allowed.most() - closedCount;
    for (int client = 0; client < clients; client++) {
      double last = fallback[client];
      int listed = 0;
      for (int entry = first[client]; entry < first[client + 1]; entry++) {
        int at = site[entry];
        if (closed[at] || (unused[entry] && !open[at])) {
          continue;
        }
        if (open[at] || listed++ >= closable) {
          last = cost[entry];
          break;
        }
        builder.addEntry(renamed[at], cost[entry]);
      }
      builder.endClient(last, multiplier[client]);
    }
    return builder.build(allowed.settling(new Ledger.Option(closedCount, 0, Picks.of(id, closed))));
  }

  Part fixing(boolean[] closed, boolean[] open) {
    return fixing(closed, open, new boolean[entries()], ledger);
  }

  /** These sites and clients alone. The clients must list no other site. */
  Part piece(int[] someSites, int[] someClients, int[] renamed, Ledger allowed) {
    int entries = 0;
    for (int client : someClients) {
      entries += first[client + 1] - first[client];
    }
    PartBuilder builder = new PartBuilder(someSites.length, someClients.length, entries);
    for (int at : someSites) {
      renamed[at] = builder.addSite(id[at], solo[at], openness[at]);
    }
    for (int client : someClients) {
      for (int entry = first[client]; entry < first[client + 1]; entry++) {
        builder.addEntry(renamed[site[entry]], cost[entry]);
      }
      builder.endClient(fallback[client], multiplier[client]);
    }
    return builder.build(allowed);
  }
}
