package org.comedian.core.exact.capacitated;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.comedian.core.Deadline;
import org.comedian.core.Problem;
import org.comedian.core.Tolerance;
import org.comedian.core.exact.capacitated.Allotment.Share;
import org.comedian.core.flow.Flow;

/**
 * An exact search for when closings disturb only their neighbourhood. However the facilities are
 * grouped, a closure adds at least what its parts add alone. So the best parts give a bound, and if
 * together they cost more, the groups that got in each other's way are merged.
 */
final class GroupSearch {
  /** It bounds the knapsack's table and the depth of the recursion. */
  static final int MOST_TO_CLOSE = 2000;

  private final Flow flow;
  private final Incumbent incumbent;
  private final int[] decided;
  private final int left;
  private final double base;
  private final Set<Group> groups = new LinkedHashSet<>();
  private final Group[] groupOf;
  private double bound;
  private long ownWork;

  GroupSearch(Problem problem, Fate[] fates, Incumbent incumbent, Deadline deadline) {
    this.incumbent = incumbent;
    flow = new Flow(problem, deadline);
    decided = Fate.CLOSED.among(fates);
    left = problem.close() - decided.length;
    base = flow.moveTo(decided);
    bound = base;
    groupOf = new Group[fates.length];
    for (int facility : Fate.FREE.among(fates)) {
      add(Group.of(facility, flow.feasible() ? flow.closingBound(facility) : 0));
    }
  }

  /** A bound on the closures that the fates allow, and the incumbent has not dismissed. */
  double bound() {
    return bound;
  }

  /** In the units of {@link Flow#work}. */
  long work() {
    return ownWork + flow.work();
  }

  /**
   * Returns whether the incumbent is now proven. It is not if {@code goesOn} said no, which must
   * then stay so, or if rounding hides which groups to merge.
   */
  boolean search(BooleanSupplier goesOn) {
    while (goesOn.getAsBoolean()) {
      Allotment allotment = Allotment.cheapest(groups, left);
      ownWork += allotment.work();
      double reached = base + allotment.bound();
      bound = Math.max(bound, reached);
      if (incumbent.dismisses(bound)) {
        return true;
      }
      List<Share> shares = allotment.shares();
      if (shares.stream().allMatch(share -> share.group().isSettled(share.count()))) {
        if (!merge(shares, goesOn)) {
          incumbent.offer(closure(shares));
          return incumbent.dismisses(bound);
        }
      } else {
        settle(shares, incumbent.cutoff() - reached, goesOn);
      }
    }
    return false;
  }

  /** A count that costs more than its bound by the whole gap is in no better closure. */
  private void settle(List<Share> shares, double gap, BooleanSupplier goesOn) {
    double cutoff = incumbent.cutoff();
    for (Share share : shares) {
      if (!share.group().isSettled(share.count())) {
        MarginalSearch.settle(share, flow, share.bound() + gap, goesOn);
        if (share.bound() == Double.POSITIVE_INFINITY) {
          incumbent.dismisses(cutoff);
        }
      }
    }
  }

  /** Merges each group whose part costs more after the earlier parts with the first to raise it. */
  private boolean merge(List<Share> shares, BooleanSupplier goesOn) {
    double noise = Tolerance.RELATIVE / 10 * bound / shares.size();
    List<Share> raised = new ArrayList<>();
    flow.mark();
    for (int at = 0; at < shares.size() && flow.feasible(); at++) {
      if (isRaised(shares.get(at), noise)) {
        raised.add(shares.get(at));
      }
      IntStream.of(shares.get(at).closure()).forEach(flow::close);
    }
    double cost = flow.cost();
    flow.rollBack();
    if (cost < incumbent.cost()) {
      incumbent.offer(closure(shares));
    }
    boolean merged = false;
    flow.mark();
    for (int at = 0; !raised.isEmpty() && goesOn.getAsBoolean(); at++) {
      Share share = shares.get(at);
      raised.remove(share);
      IntStream.of(share.closure()).forEach(flow::close);
      for (Share later : List.copyOf(raised)) {
        if (isRaised(later, noise)) {
          raised.remove(later);
          merged |= join(share.closure()[0], later.closure()[0]);
        }
      }
    }
    flow.rollBack();
    return merged;
  }

  private boolean isRaised(Share share, double noise) {
    return MarginalSearch.rise(flow, share.closure()) > share.bound() + noise;
  }

  private boolean join(int facility, int other) {
    Group first = groupOf[facility];
    Group second = groupOf[other];
    if (first.equals(second)) {
      return false;
    }
    groups.remove(first);
    groups.remove(second);
    Group both = first.with(second, left);
    ownWork += 10L * both.most() * both.most();
    add(both);
    return true;
  }

  private void add(Group group) {
    groups.add(group);
    IntStream.of(group.members).forEach(facility -> groupOf[facility] = group);
  }

  private int[] closure(List<Share> shares) {
    return IntStream.concat(
            IntStream.of(decided), shares.stream().flatMapToInt(s -> IntStream.of(s.closure())))
        .toArray();
  }
}
