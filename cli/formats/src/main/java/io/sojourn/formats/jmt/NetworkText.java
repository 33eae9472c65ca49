package io.sojourn.formats.jmt;

import io.sojourn.error.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A {@code network} model file in the making. Names are always written as text, whatever they hold.
 */
final class NetworkText {
  private final Map<String, Object> top = new LinkedHashMap<>();
  private final Map<String, Map<String, Object>> stations = new LinkedHashMap<>();
  private final Map<String, Map<String, Object>> classes = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  NetworkText(String title) {
    top.put("model", "network");
    top.put("title", title);
  }

  /** Returns a map of keys and values given in turn, in that order. */
  static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return map;
  }

  void set(String key, Object value) {
    top.put(key, value);
  }

  void addStation(String name, Map<String, Object> keys) {
    if (stations.put(name, keys) != null) {
      throw Xml.damaged("two stations are called `" + name + "`");
    }
  }

  /** Adds a class, without those of its keys that are empty maps. */
  void addClass(String name, Map<String, Object> keys) {
    keys.values().removeIf(Map.of()::equals);
    if (classes.put(name, keys) != null) {
      throw Xml.damaged("two classes are called `" + name + "`");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            "# Imported from Java Modelling Tools. Times are in the unit of the original.\n");
    warnings.forEach(
        warning ->
            text.append("# ").append(warning.replaceAll("[\\p{C}\\p{Z}]", " ")).append('\n'));
    block(text, top, "", 0);
    block(text, map("stations", stations), "", 1);
    text.append("classes:\n");
    classes.forEach(
        (name, keys) -> {
          text.append("  ").append(flow(name)).append(":\n");
          block(text, keys, "    ", 1);
        });
    return text.toString();
  }

  /** Writes a line for each key, down to some depth of maps. */
  private static void block(StringBuilder text, Map<?, ?> map, String indent, int depth) {
    map.forEach(
        (key, value) -> {
          text.append(indent).append(flow(key)).append(':');
          if (depth > 0 && value instanceof Map<?, ?> inner && !inner.isEmpty()) {
            block(text.append('\n'), inner, indent + "  ", depth - 1);
          } else {
            text.append(' ').append(flow(value)).append('\n');
          }
        });
  }

  private static String flow(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(NetworkText::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Number number) {
      return Words.number(number.doubleValue(), 17);
    }
    String text = value.toString();
    if (text.matches("\\p{L}([\\p{L}\\d _./-]*[\\p{L}\\d])?")
        && !text.matches("(?i)null|true|false")) {
      return text;
    }
    return text.codePoints()
        .mapToObj(
            c ->
                c == '"' || c == '\\'
                    ? "\\" + (char) c
                    : c < ' ' || (c > '~' && !Character.isLetter(c))
                        ? String.format(Locale.ROOT, "\\U%08x", c)
                        : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
