package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A flag of a command, as data.
 *
 * @param names the long name first: {@code --output}, {@code -o}
 * @param label what its value is called in the help; empty for a flag without one
 * @param choices the only values that it takes; empty if it takes any
 */
public record Flag(
    List<String> names, String label, String description, List<String> choices, Flag.Count count) {
  /** How often a flag is given. */
  public enum Count {
    /** At most once. */
    OPTIONAL,
    /** Once. */
    REQUIRED,
    /** Any number of times. */
    REPEATED
  }

  /** Copies the lists. */
  public Flag {
    names = List.copyOf(names);
    choices = List.copyOf(choices);
  }

  /** Returns a flag that takes a value. */
  public static Flag of(String name, String label, String description) {
    return new Flag(List.of(name), label, description, List.of(), Count.OPTIONAL);
  }

  /** Returns a flag that takes no value. */
  public static Flag toggle(String name, String description) {
    return of(name, "", description);
  }

  /** Returns this flag with a further name. */
  public Flag or(String alias) {
    return new Flag(
        Stream.concat(names.stream(), Stream.of(alias)).toList(),
        label,
        description,
        choices,
        count);
  }

  /** Returns this flag with only some values allowed. */
  public Flag among(String... values) {
    return new Flag(names, label, description, List.of(values), count);
  }

  /** Returns this flag as one that must be given. */
  public Flag required() {
    return new Flag(names, label, description, choices, Count.REQUIRED);
  }

  /** Returns this flag as one that may be given many times. */
  public Flag repeated() {
    return new Flag(names, label, description, choices, Count.REPEATED);
  }

  /** Returns the long name. */
  public String name() {
    return names.get(0);
  }

  /** Returns an error in the value that was given. */
  public ModelException error(String value, String remedy) {
    return new ModelException("`" + name() + "` is `" + value + "`. " + remedy);
  }
}
