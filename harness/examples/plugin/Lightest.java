import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.comedian.core.Instance;
import org.comedian.core.Parameter;
import org.comedian.core.Problem;
import org.comedian.core.RunContext;
import org.comedian.core.Settings;
import org.comedian.core.Solution;
import org.comedian.core.Solver;
import org.comedian.core.Status;
import org.comedian.core.distance.NeighbourLists;

/** An example of a plugin: closes the facilities whose own clients would miss them least. */
public final class Lightest implements Solver {
  private static final Parameter<Boolean> DETOURS =
      Parameter.flag("detours", "weigh each client by the way to its second facility");

  @Override
  public String name() {
    return "lightest";
  }

  @Override
  public String summary() {
    return "closes the facilities that serve the least weight";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DETOURS);
  }

  @Override
  public Solution solve(Problem problem, Settings settings, RunContext context) {
    Instance instance = problem.instance();
    if (instance.capacitated()) {
      return Solution.builder(Status.UNSUPPORTED).message("it knows no capacities").build();
    }
    boolean detours = settings.get(DETOURS);
    NeighbourLists nearest = problem.neighbours();
    double[] load = new double[instance.facilities()];
    for (int client = 0; client < instance.clients(); client++) {
      int first = nearest.facility(client, 0);
      if (first >= 0 && instance.weight(client) > 0) {
        double detour = detours ? nearest.distance(client, 1) - nearest.distance(client, 0) : 1;
        load[first] += instance.weight(client) * detour;
      }
    }
    int[] closed =
        Arrays.stream(problem.closable())
            .boxed()
            .sorted(Comparator.comparingDouble(facility -> load[facility]))
            .limit(problem.close())
            .mapToInt(Integer::intValue)
            .toArray();
    return Solution.builder(Status.OK).closed(closed).work(instance.clients()).build();
  }
}
