package org.comedian.harness.runner;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.comedian.harness.results.InstanceFacts;
import org.jspecify.annotations.Nullable;

/**
 * A problem of a study.
 *
 * @param optimum if the generator proves it
 * @param optimumLimit the seconds allowed for finding it otherwise; 0 for no search
 */
public record PlannedProblem(
    InstanceSource source,
    InstanceFacts facts,
    List<String> keep,
    @Nullable Double optimum,
    double optimumLimit)
    implements Serializable {
  public String id() {
    return Objects.requireNonNull(facts.id());
  }

  public String content() {
    return InstanceFacts.contentIn(id());
  }

  public Problem on(Instance instance) {
    return Problem.closing(instance, facts.close()).keepingIds(keep);
  }
}
