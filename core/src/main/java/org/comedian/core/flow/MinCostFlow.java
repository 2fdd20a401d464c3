package org.comedian.core.flow;

import org.comedian.core.Instance;
import org.comedian.core.cost.Assignment;

/** The cheapest assignment under capacities. */
public final class MinCostFlow {
  private MinCostFlow() {}

  public static Assignment assign(Instance instance, boolean[] closed) {
    throw new UnsupportedOperationException("not built yet");
  }
}
