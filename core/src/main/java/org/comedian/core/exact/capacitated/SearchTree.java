package org.comedian.core.exact.capacitated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.comedian.core.Deadline;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.core.cost.Headroom;
import org.comedian.core.flow.Flow;
import org.comedian.core.flow.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Branches on whether a facility closes, bounds by the {@link Relaxation}, and prices leaves by the
 * flow. After the root it takes turns with a {@link GroupSearch}, by counted work, until either
 * ends.
 */
final class SearchTree {
  private static final int STEPS_IN_A_ROUND = 30;

  // The part of its gap that a round must close for the ascent to go on.
  private static final double PROGRESS_AT_ROOT = 0.03;
  private static final double PROGRESS_BELOW = 0.15;

  /** The search with the higher bound gets so many times the work of the other. */
  private static final int LEAD = 4;

  private final Problem problem;
  private final Deadline deadline;
  private final Flow flow;
  private final Headroom headroom;
  private final Relaxation relaxation;
  private final Incumbent incumbent;
  private final Frontier frontier = new Frontier();

  /** The bound of the node in hand, which is in no queue; between nodes, the least of all. */
  private double bound;

  private @Nullable GroupSearch groups;

  SearchTree(Problem problem, double epsilon, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    flow = new Flow(problem, deadline);
    headroom = new Headroom(problem.instance());
    relaxation = new Relaxation(problem);
    incumbent = new Incumbent(problem.instance(), flow, epsilon);
    bound = flow.cost();
  }

  Incumbent incumbent() {
    return incumbent;
  }

  double lowerBound() {
    double own = Math.min(bound, frontier.leastBound());
    return incumbent.lowerBound(groups == null ? own : Math.max(own, groups.bound()));
  }

  /** Searches to the end, from a first closure if there is one, or throws {@link OutOfTime}. */
  void search(int @Nullable [] first) {
    if (!flow.feasible()) {
      return;
    }
    Frontier.Node root = root();
    if (first != null) {
      incumbent.offer(first);
    }
    frontier.add(root, false);
    step();
    // The root's fates now hold what its bound has fixed.
    boolean worthGroups =
        !frontier.isEmpty()
            && incumbent.closed() != null
            && left(root.fates()) <= GroupSearch.MOST_TO_CLOSE;
    if (worthGroups) {
      GroupSearch other = new GroupSearch(problem, root.fates(), incumbent, deadline);
      groups = other;
      if (other.search(() -> keepUpWith(other))) {
        return;
      }
    }
    while (!frontier.isEmpty()) {
      step();
    }
  }

  /** Takes this search's turn, and returns whether the other is still needed. */
  private boolean keepUpWith(GroupSearch other) {
    OutOfTime.check(deadline);
    incumbent.countNode();
    while (!frontier.isEmpty()) {
      long work = relaxation.work() + flow.work();
      if (other.bound() > bound ? LEAD * work > other.work() : work > LEAD * other.work()) {
        return true;
      }
      step();
    }
    return false;
  }

  private void step() {
    Frontier.Node node = Objects.requireNonNull(frontier.next());
    bound = node.bound();
    OutOfTime.check(deadline);
    incumbent.countNode();
    if (!incumbent.dismisses(bound)) {
      expand(node.fates(), node.bids());
    }
    bound = frontier.leastBound();
  }

  /** Each client bids its second best offer, which gives about the base plus the ℓ least δ. */
  private Frontier.Node root() {
    Instance instance = problem.instance();
    double[] bids = new double[instance.clients()];
    for (int client = 0; client < bids.length; client++) {
      if (instance.weight(client) > 0) {
        bids[client] = flow.secondOffer(client);
      }
    }
    Fate[] fates = new Fate[instance.facilities()];
    Arrays.setAll(
        fates,
        f -> problem.isKept(f) || Double.isInfinite(flow.closingBound(f)) ? Fate.OPEN : Fate.FREE);
    return new Frontier.Node(fates, bound, bids);
  }

  private void expand(Fate[] fates, double[] bids) {
    if (!keepNeededCapacity(fates) || settled(fates)) {
      return;
    }
    if (incumbent.closed() == null) {
      seekFeasible(fates, bids);
      return;
    }
    boolean atRoot = incumbent.nodes() == 1;
    Ascent ascent = new Ascent(relaxation, fates, bids);
    double gap;
    do {
      gap = incumbent.cutoff() - ascent.bound();
      for (int step = 0; step < STEPS_IN_A_ROUND && ascent.bound() < incumbent.cutoff(); step++) {
        OutOfTime.check(deadline);
        ascent.step(incumbent.cost());
        bound = Math.max(bound, ascent.bound());
      }
      if (incumbent.dismisses(Math.max(bound, ascent.bound()))) {
        return;
      }
      fixByRegret(fates, ascent);
      if (settled(fates)) {
        return;
      }
      if (atRoot) {
        incumbent.offer(likeliest(fates, ascent));
      }
    } while (incumbent.cutoff() - ascent.bound()
        < gap * (1 - (atRoot ? PROGRESS_AT_ROOT : PROGRESS_BELOW)));
    incumbent.offer(likeliest(fates, ascent));
    branch(fates, mostInDoubt(fates, ascent), ascent.bids());
  }

  /** Keeps open the facilities too large to close, and returns whether ℓ can still be reached. */
  private boolean keepNeededCapacity(Fate[] fates) {
    int left = left(fates);
    if (headroom.mostClosable(f -> fates[f] == Fate.CLOSED, f -> fates[f] == Fate.OPEN) < left) {
      return false;
    }
    for (int facility : sorted(Fate.FREE.among(fates), f -> -problem.instance().capacity(f))) {
      OutOfTime.check(deadline);
      if (headroom.mostClosable(
              f -> f == facility || fates[f] == Fate.CLOSED, f -> fates[f] == Fate.OPEN)
          >= Math.max(0, left - 1)) {
        break;
      }
      fates[facility] = Fate.OPEN;
    }
    return true;
  }

  /** Whether at most one closure is left; if there is one, it is priced. */
  private boolean settled(Fate[] fates) {
    int left = left(fates);
    int[] free = Fate.FREE.among(fates);
    if (left == 0 || left == free.length) {
      incumbent.offer(completed(fates, free));
    }
    return left == 0 || left >= free.length;
  }

  /** With no cost to aim at there is no ascent: dive, and turn back where the flow fails. */
  private void seekFeasible(Fate[] fates, double[] bids) {
    flow.mark();
    double cost = flow.moveTo(Fate.CLOSED.among(fates));
    double[] rise = new double[fates.length];
    int[] free = Fate.FREE.among(fates);
    for (int facility : free) {
      rise[facility] = Double.isFinite(cost) ? flow.closingBound(facility) : cost;
      fates[facility] = Double.isFinite(rise[facility]) ? Fate.FREE : Fate.OPEN;
    }
    flow.rollBack();
    if (!settled(fates)) {
      bound = Math.max(bound, cost);
      branch(fates, sorted(free, facility -> rise[facility])[0], bids);
    }
  }

  private void fixByRegret(Fate[] fates, Ascent ascent) {
    ascent.revisitBest();
    for (int facility : Fate.FREE.among(fates)) {
      if (incumbent.dismisses(ascent.bound() + relaxation.regret(facility))) {
        fates[facility] = relaxation.closes[facility] ? Fate.CLOSED : Fate.OPEN;
      }
    }
  }

  private int[] likeliest(Fate[] fates, Ascent ascent) {
    return completed(fates, sorted(Fate.FREE.among(fates), facility -> -ascent.closing(facility)));
  }

  private int mostInDoubt(Fate[] fates, Ascent ascent) {
    return sorted(Fate.FREE.among(fates), facility -> Math.abs(ascent.closing(facility) - 0.5))[0];
  }

  private void branch(Fate[] fates, int facility, double[] bids) {
    for (Fate fate : List.of(Fate.OPEN, Fate.CLOSED)) {
      Fate[] child = fates.clone();
      child[facility] = fate;
      frontier.add(new Frontier.Node(child, bound, bids), incumbent.closed() == null);
    }
  }

  /** The closed facilities, and the first of the free ones up to ℓ. */
  private int[] completed(Fate[] fates, int[] free) {
    return IntStream.concat(IntStream.of(Fate.CLOSED.among(fates)), IntStream.of(free))
        .limit(problem.close())
        .toArray();
  }

  private int left(Fate[] fates) {
    return problem.close() - Fate.CLOSED.among(fates).length;
  }

  private static int[] sorted(int[] facilities, IntToDoubleFunction key) {
    return IntStream.of(facilities)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
