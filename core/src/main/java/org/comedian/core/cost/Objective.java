package org.comedian.core.cost;

import java.util.stream.IntStream;
import org.comedian.core.Instance;
import org.comedian.core.distance.NearestOpen;
import org.comedian.core.flow.MinCostFlow;

/** Scores a closure from the distances alone, with nothing that a solver worked out. */
public final class Objective {
  private Objective() {}

  /**
   * The cost with these facilities closed, or infinity if that is infeasible. With none, the base.
   */
  public static double cost(Instance instance, int... closed) {
    return assign(instance, closed).cost();
  }

  /** The cheapest assignment to the facilities that stay open. */
  public static Assignment assign(Instance instance, int... closed) {
    boolean[] isClosed = new boolean[instance.facilities()];
    for (int facility : closed) {
      isClosed[facility] = true;
    }
    if (instance.capacitated()) {
      return MinCostFlow.assign(instance, isClosed);
    }
    NearestOpen nearest = instance.distances().nearestOpen(isClosed);
    int[] clients = IntStream.range(0, instance.clients()).toArray();
    double[] weights = IntStream.of(clients).mapToDouble(instance::weight).toArray();
    return new Assignment(clients, nearest.facility(), weights, nearest.distance());
  }
}
