package org.comedian.core.baseline;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.comedian.core.Instance;
import org.comedian.core.Problem;

/** The cost of the sets that stay open, without capacities, for when those are the smaller side. */
final class OpenSetCosts implements SubsetCosts {
  /** The most distances worth holding in memory. */
  static final long MOST_HELD = 16_000_000;

  private final Instance instance;
  private final int[] closable;
  private final AtomicReferenceArray<double[]> columns;
  private final boolean holdsColumns;

  /** For each length of the prefix, what each client pays. */
  private final double[][] paid;

  private int depth;

  /** The threads share {@code columns}, which has a place for each closable facility. */
  OpenSetCosts(Problem problem, AtomicReferenceArray<double[]> columns) {
    this.columns = columns;
    instance = problem.instance();
    closable = problem.closable();
    holdsColumns = (long) closable.length * instance.clients() <= MOST_HELD;
    paid = new double[closable.length - problem.close()][instance.clients()];
    paid[0] = paidWith(problem::isKept);
  }

  @Override
  public void push(int position) {
    double[] column = column(position);
    double[] before = paid[depth];
    double[] after = paid[++depth];
    for (int client = 0; client < column.length; client++) {
      after[client] = Math.min(before[client], column[client]);
    }
  }

  @Override
  public void pop(int position) {
    depth--;
  }

  @Override
  public int price(int from, double[] costs) {
    double[] column = column(from);
    double[] before = paid[depth];
    double cost = 0;
    for (int client = 0; client < column.length; client++) {
      cost += Math.min(before[client], column[client]);
    }
    costs[from] = cost;
    return from + 1;
  }

  private double[] column(int position) {
    double[] column = columns.get(position);
    if (column == null) {
      column = paidWith(facility -> facility == closable[position]);
      if (holdsColumns) {
        columns.set(position, column);
      }
    }
    return column;
  }

  private double[] paidWith(IntPredicate open) {
    boolean[] closed = new boolean[instance.facilities()];
    for (int facility = 0; facility < closed.length; facility++) {
      closed[facility] = !open.test(facility);
    }
    double[] costs = instance.distances().nearestOpen(closed).distance();
    for (int client = 0; client < costs.length; client++) {
      costs[client] = instance.weight(client) > 0 ? instance.weight(client) * costs[client] : 0;
    }
    return costs;
  }
}
