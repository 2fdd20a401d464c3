package org.comedian.core.exact;

import java.util.Arrays;

/** The sites and clients of a part, grouped into pieces. */
final class Pieces {
  private final int[] pieceOfSite;
  private final int[] pieceOfClient;
  private final Members sites;
  private final Members clients;

  /** The members of each piece, ascending. */
  private static final class Members {
    private final int[] first;
    private final int[] members;

    Members(int[] pieceOf, int pieces) {
      first = new int[pieces + 1];
      members = new int[pieceOf.length];
      for (int piece : pieceOf) {
        first[piece]++;
      }
      for (int piece = 0; piece < pieces; piece++) {
        first[piece + 1] += first[piece];
      }
      for (int member = pieceOf.length - 1; member >= 0; member--) {
        members[--first[pieceOf[member]]] = member;
      }
    }

    int count(int piece) {
      return first[piece + 1] - first[piece];
    }

    int[] of(int piece) {
      return Arrays.copyOfRange(members, first[piece], first[piece + 1]);
    }
  }

  /** A piece goes by one of its sites; a client in none has the number of sites as its label. */
  Pieces(int[] pieceOfSite, int[] pieceOfClient) {
    this.pieceOfSite = pieceOfSite;
    this.pieceOfClient = pieceOfClient;
    sites = new Members(pieceOfSite, pieceOfSite.length + 1);
    clients = new Members(pieceOfClient, pieceOfSite.length + 1);
  }

  /** The connected components of a part, in which a client joins the sites it lists. */
  static Pieces of(Part part) {
    SiteSets sets = new SiteSets(part.sites);
    for (int client = 0; client < part.clients; client++) {
      for (int entry = part.first[client] + 1; entry < part.first[client + 1]; entry++) {
        sets.join(part.site[part.first[client]], part.site[entry]);
      }
    }
    int[] pieceOfSite = sets.labels();
    int[] pieceOfClient = new int[part.clients];
    for (int client = 0; client < part.clients; client++) {
      pieceOfClient[client] = pieceOfSite[part.site[part.first[client]]];
    }
    return new Pieces(pieceOfSite, pieceOfClient);
  }

  /** The number of sites in the largest piece. */
  int largest() {
    int largest = 0;
    for (int piece = 0; piece < pieceOfSite.length; piece++) {
      largest = Math.max(largest, sites.count(piece));
    }
    return largest;
  }

  /** The pieces that have clients and at most this many sites. */
  int[] smallestFirst(int mostSites) {
    long[] keys = new long[pieceOfSite.length];
    int count = 0;
    for (int piece = 0; piece < pieceOfSite.length; piece++) {
      if (clients.count(piece) > 0 && sites.count(piece) <= mostSites) {
        keys[count++] = (long) sites.count(piece) << Integer.SIZE | piece;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] pieces = new int[count];
    for (int at = 0; at < count; at++) {
      pieces[at] = (int) keys[at];
    }
    return pieces;
  }

  int[] sites(int piece) {
    return sites.of(piece);
  }

  int[] clients(int piece) {
    return clients.of(piece);
  }

  int[] sitesOutside(int[] pieces) {
    return outside(pieceOfSite, pieces);
  }

  int[] clientsOutside(int[] pieces) {
    return outside(pieceOfClient, pieces);
  }

  private int[] outside(int[] pieceOf, int[] pieces) {
    boolean[] excluded = new boolean[pieceOfSite.length];
    for (int piece : pieces) {
      excluded[piece] = true;
    }
    int[] outside = new int[pieceOf.length];
    int count = 0;
    for (int member = 0; member < pieceOf.length; member++) {
      if (!excluded[pieceOf[member]]) {
        outside[count++] = member;
      }
    }
    return Arrays.copyOf(outside, count);
  }
}
