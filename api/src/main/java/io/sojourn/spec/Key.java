package io.sojourn.spec;

import java.util.List;
import java.util.stream.Stream;

/**
 * A key of a model file, as data. It drives the checks, the "did you mean" and the JSON Schema.
 *
 * @param description one line for editors
 */
public record Key(String name, Shape shape, String description, boolean required) {
  /** Returns a key that must be given. */
  public static Key required(String name, Shape shape, String description) {
    return new Key(name, shape, description, true);
  }

  /** Returns a key that may be left out. */
  public static Key optional(String name, Shape shape, String description) {
    return new Key(name, shape, description, false);
  }

  /** Returns these keys followed by more. */
  public static List<Key> join(List<Key> keys, Key... more) {
    return Stream.concat(keys.stream(), Stream.of(more)).toList();
  }
}
