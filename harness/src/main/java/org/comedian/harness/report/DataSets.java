package org.comedian.harness.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which instances are one draw of data: those with the same content, whatever their ℓ, and
 * those that a family built around several ℓ from one seed.
 */
final class DataSets {
  private final Map<String, String> seedOfContent = new HashMap<>();

  DataSets(List<Run> runs) {
    for (Run run : runs) {
      if (!run.text("instance_seed").isEmpty()) {
        // A family that ignores its seed makes the same content from several.
        seedOfContent.merge(
            content(run),
            run.text("family") + " " + run.text("instance_seed"),
            (first, second) -> first.compareTo(second) < 0 ? first : second);
      }
    }
  }

  String of(Run run) {
    String content = content(run);
    return seedOfContent.getOrDefault(content, content);
  }

  private static String content(Run run) {
    String id = run.text("instance_id");
    return id.isEmpty()
        ? String.join(
            "\n", run.text("instance"), run.text("instance_params"), run.text("instance_seed"))
        : id.split("-", 2)[0];
  }
}
