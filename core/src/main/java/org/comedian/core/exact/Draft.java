package org.comedian.core.exact;

import java.util.Arrays;

/** A closure of a part that changes one site at a time, and knows what each change would cost. */
final class Draft {
  private final Part part;
  private final Effort effort;
  private final boolean[] closed;

  /** The cost with a site closed, less the cost with it open. */
  private final double[] stake;

  /** Each client's first and second open entry; the end of its list if there is none. */
  private final int[] nearest;

  private final int[] second;

  /** The entries that list each site, and their clients. */
  private final int[] firstMention;

  private final int[] mentionEntry;
  private final int[] mentionClient;
  private final CheapestSite cheapest;
  private final double[] relief;
  private final int[] relieved;

  Draft(Part part, boolean[] start, Effort effort) {
    this.part = part;
    this.effort = effort;
    effort.spend(3 * part.size());
    closed = start.clone();
    stake = Arrays.copyOf(part.solo, part.sites);
    nearest = new int[part.clients];
    second = new int[part.clients];
    relief = new double[part.sites];
    relieved = new int[part.sites];
    firstMention = new int[part.sites + 1];
    mentionEntry = new int[part.entries()];
    mentionClient = new int[part.entries()];
    for (int entry = 0; entry < part.entries(); entry++) {
      firstMention[part.site[entry] + 1]++;
    }
    for (int site = 0; site < part.sites; site++) {
      firstMention[site + 1] += firstMention[site];
    }
    int[] next = firstMention.clone();
    cheapest = new CheapestSite(stake, closed);
    for (int client = 0; client < part.clients; client++) {
      for (int entry = part.first[client]; entry < part.first[client + 1]; entry++) {
        int mention = next[part.site[entry]]++;
        mentionEntry[mention] = entry;
        mentionClient[mention] = client;
      }
      nearest[client] = openFrom(client, part.first[client]);
      second[client] = openFrom(client, nearest[client] + 1);
      book(client, 1);
    }
  }

  /** The live marks, which the caller must not change. */
  boolean[] closed() {
    return closed;
  }

  double stake(int site) {
    return stake[site];
  }

  /** Opens or closes greedily until this many sites are closed. */
  void resize(int count) {
    for (int done = Picks.count(closed); done > count; done--) {
      int dearest = -1;
      for (int site = 0; site < part.sites; site++) {
        dearest = closed[site] && (dearest < 0 || stake[site] > stake[dearest]) ? site : dearest;
      }
      effort.spend(part.sites);
      flip(dearest);
    }
    for (int done = Picks.count(closed); done < count; done++) {
      flip(cheapest.site());
    }
  }

  /** Swaps an open and a closed site while that helps. */
  void descend() {
    double noise = Grid.TOLERANCE * part.ownCost(closed);
    int sinceSwap = 0;
    // Stakes carry rounding, which the cap keeps from making a cycle.
    for (long turn = 0; sinceSwap++ < part.sites && turn < 50L * part.sites; turn++) {
      int site = (int) (turn % part.sites);
      int partner = closed[site] ? bestPartner(site, noise) : -1;
      if (partner >= 0) {
        flip(site);
        flip(partner);
        sinceSwap = 0;
      }
    }
  }

  /** The open site that is best closed in place of this one, or -1 if no swap gains. */
  private int bestPartner(int site, double noise) {
    int count = 0;
    for (int mention = firstMention[site]; mention < firstMention[site + 1]; mention++) {
      int client = mentionClient[mention];
      int entry = mentionEntry[mention];
      if (entry < second[client] && nearest[client] < part.first[client + 1]) {
        int home = part.site[nearest[client]];
        double saved = costAt(client, second[client]) - part.cost[Math.max(entry, nearest[client])];
        if (saved > 0 && relief[home] == 0) {
          relieved[count++] = home;
        }
        relief[home] += saved;
      }
    }
    effort.spend(firstMention[site + 1] - firstMention[site] + 4L);
    int best = cheapest.site();
    double least = best < 0 ? Double.POSITIVE_INFINITY : stake[best];
    for (int at = 0; at < count; at++) {
      int home = relieved[at];
      if (stake[home] - relief[home] < least) {
        least = stake[home] - relief[home];
        best = home;
      }
      relief[home] = 0;
    }
    return least < stake[site] - noise ? best : -1;
  }

  /** Closes an open site, or opens a closed one. */
  void flip(int site) {
    closed[site] = !closed[site];
    cheapest.changed(site);
    long steps = 4;
    for (int mention = firstMention[site]; mention < firstMention[site + 1]; mention++) {
      int client = mentionClient[mention];
      int entry = mentionEntry[mention];
      if (entry <= second[client]) {
        book(client, -1);
        if (!closed[site]) {
          second[client] = Math.max(entry, nearest[client]);
          nearest[client] = Math.min(entry, nearest[client]);
        } else {
          nearest[client] = entry == nearest[client] ? second[client] : nearest[client];
          second[client] = openFrom(client, second[client] + 1);
        }
        book(client, 1);
        steps += 8 + 2 * (nearest[client] - part.first[client]);
      }
    }
    effort.spend(steps + firstMention[site + 1] - firstMention[site]);
  }

  /** Adds a client's share to the stakes, or with a sign of -1 takes it out. */
  private void book(int client, int sign) {
    double paid = costAt(client, nearest[client]);
    for (int entry = part.first[client]; entry < nearest[client]; entry++) {
      stake[part.site[entry]] += sign * (paid - part.cost[entry]);
    }
    if (nearest[client] < part.first[client + 1]) {
      int home = part.site[nearest[client]];
      stake[home] += sign * (costAt(client, second[client]) - paid);
      cheapest.changed(home);
    }
  }

  private int openFrom(int client, int from) {
    int end = part.first[client + 1];
    int entry = Math.min(from, end);
    while (entry < end && closed[part.site[entry]]) {
      entry++;
    }
    return entry;
  }

  private double costAt(int client, int entry) {
    return entry < part.first[client + 1] ? part.cost[entry] : part.fallback[client];
  }
}
