package org.comedian.harness.results;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.comedian.core.Parameter;
import org.comedian.core.Settings;

/** Writes small JSON values on one line, without the start-up cost of an object mapper. */
public final class JsonText {
  /** Text that is JSON already. */
  record Verbatim(String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  private JsonText() {}

  /** The settings by name, each with its own type. */
  public static SortedMap<String, Object> values(List<Parameter<?>> declared, Settings settings) {
    SortedMap<String, Object> values = new TreeMap<>();
    for (Parameter<?> parameter : declared) {
      Object value = settings.find(parameter).orElse(null);
      if (value != null) {
        values.put(parameter.name(), value);
      }
    }
    return values;
  }

  /** Maps, lists, numbers and booleans are themselves; all else, infinity too, is a string. */
  public static String of(Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      for (Map.Entry<?, ?> member : map.entrySet()) {
        members.add(of(member.getKey()) + ":" + of(member.getValue()));
      }
      return members.toString();
    }
    if (value instanceof Collection<?> list) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      for (Object item : list) {
        items.add(of(item));
      }
      return items.toString();
    }
    String text = Parameter.spell(value);
    boolean bare =
        value instanceof Double number
            ? Double.isFinite(number)
            : value instanceof Number || value instanceof Boolean || value instanceof Verbatim;
    return bare
        ? text
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
