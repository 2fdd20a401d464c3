package org.comedian.core.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.cost.Assignment;
import org.comedian.core.distance.NeighbourLists;

/** The cheapest assignment under capacities, by successive shortest paths. Clients may be split. */
public final class MinCostFlow {
  /** Most clients are served by one of their first few facilities; the others' lists deepen. */
  private static final int USUAL_RANKS = 4;

  private MinCostFlow() {}

  private record Part(int client, int facility, double amount, double distance) {}

  /**
   * Assigns the clients to the facilities not marked in {@code closed}. If that is infeasible, the
   * shares at overloaded facilities are given as not served, and the rest need not be the cheapest.
   */
  public static Assignment assign(Instance instance, boolean[] closed) {
    NeighbourLists neighbours = NeighbourLists.of(instance.distances(), USUAL_RANKS);
    Network network = new Network(instance, neighbours, closed, Deadline.never());
    boolean feasible = new Flow(network, Deadline.never()).feasible();
    List<Part> parts = new ArrayList<>();
    for (int client = 0; client < instance.clients(); client++) {
      if (network.firstShare(client) == null) {
        parts.add(atNearest(network, client));
      } else {
        addShares(network, client, feasible, parts);
      }
    }
    return new Assignment(
        parts.stream().mapToInt(Part::client).toArray(),
        parts.stream().mapToInt(Part::facility).toArray(),
        parts.stream().mapToDouble(Part::amount).toArray(),
        parts.stream().mapToDouble(Part::distance).toArray());
  }

  /** For a client outside the flow: it weighs nothing, or reaches nothing. */
  private static Part atNearest(Network network, int client) {
    int rank = network.present(client, 0, -1);
    return new Part(
        client,
        network.neighbours.facility(client, rank),
        network.instance.weight(client),
        network.neighbours.distance(client, rank));
  }

  private static void addShares(Network network, int client, boolean feasible, List<Part> parts) {
    // Decimal weights that fill a capacity leave crumbs in binary, which are no real shares.
    double crumb = network.units(client) * Flow.CAPACITY_TOLERANCE;
    List<Share> shares = new ArrayList<>();
    for (Share share = network.firstShare(client); share != null; share = share.sibling) {
      if (share.units > (feasible ? crumb : 0)) {
        shares.add(share);
      }
    }
    shares.sort(
        Comparator.<Share>comparingDouble(share -> share.distance)
            .thenComparingInt(share -> share.site.facility));
    for (Share share : shares) {
      double amount =
          shares.size() == 1 ? network.instance.weight(client) : share.units * network.unit;
      parts.add(
          share.site.excess() > 0
              ? new Part(client, -1, amount, Double.POSITIVE_INFINITY)
              : new Part(client, share.site.facility, amount, share.distance));
    }
  }
}
