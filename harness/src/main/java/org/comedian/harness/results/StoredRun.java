package org.comedian.harness.results;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.comedian.core.BadInputException;
import org.comedian.core.Labels;
import org.comedian.core.Status;
import org.comedian.harness.io.SpreadsheetText;

/**
 * What resuming needs of a finished row.
 *
 * @param origin see {@link InstanceFacts#origin}
 * @param content the hash of the instance's content
 */
public record StoredRun(String solver, Status status, String origin, String content) {
  static StoredRun of(Path file, Map<String, String> row) {
    Function<RunColumn, String> cell =
        column -> SpreadsheetText.restore(row.getOrDefault(column.header(), ""));
    try {
      return new StoredRun(
          cell.apply(RunColumn.SOLVER).intern(),
          Labels.parse(Status.class, "status", cell.apply(RunColumn.STATUS)),
          InstanceFacts.origin(
                  cell.apply(RunColumn.FAMILY),
                  cell.apply(RunColumn.INSTANCE_PARAMS),
                  cell.apply(RunColumn.INSTANCE_SEED),
                  cell.apply(RunColumn.CLOSE))
              .intern(),
          InstanceFacts.contentIn(cell.apply(RunColumn.INSTANCE_ID)).intern());
    } catch (BadInputException e) {
      throw e.in(file + ", run " + RunLog.idOf(row));
    }
  }
}
