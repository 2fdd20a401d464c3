package org.comedian.harness.results;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.comedian.core.Instance;
import org.comedian.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What was solved.
 *
 * @param family the generator's name, or {@link #FILE}
 * @param params a JSON object
 * @param id see {@link RunColumn#INSTANCE_ID}; null outside a study, as is {@code repetition}
 */
public record InstanceFacts(
    String name,
    String family,
    int facilities,
    int clients,
    int close,
    @Nullable Long seed,
    String params,
    @Nullable String id,
    @Nullable Integer repetition)
    implements Serializable {
  public static final String FILE = "file";

  /** A file that is solved outside a study. */
  public static InstanceFacts ofFile(String name, Problem problem, Map<String, ?> params) {
    Instance instance = problem.instance();
    return new InstanceFacts(
        name,
        FILE,
        instance.facilities(),
        instance.clients(),
        problem.close(),
        null,
        JsonText.of(new TreeMap<>(params)),
        null,
        null);
  }
}
