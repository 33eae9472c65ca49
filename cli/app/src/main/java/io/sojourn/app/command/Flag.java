package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import java.util.List;

/**
 * A flag of a command, as data.
 *
 * @param names the long name first: {@code --output}, {@code -o}
 * @param label what its value is called in the help; empty for a flag without one
 * @param choices the only values that it takes; empty if it takes any
 */
public record Flag(
    List<String> names, String label, String description, List<String> choices, Flag.Use use) {
  /** How a flag is given. */
  public enum Use {
    /** At most once. */
    OPTIONAL,
    /** Once. */
    REQUIRED,
    /** Any number of times. */
    REPEATED,
    /** At most once, with a file to write, which is checked before any work is done. */
    OUTPUT
  }

  private static final List<String> OUTPUT = List.of("--output", "-o");

  /** Returns a flag that takes a value. */
  public static Flag of(String name, String label, String description) {
    return new Flag(List.of(name), label, description, List.of(), Use.OPTIONAL);
  }

  /** Returns a flag that takes no value. */
  public static Flag toggle(String name, String description) {
    return of(name, "", description);
  }

  /** Returns {@code --output}, which says where a command's main product goes. */
  public static Flag output(String label, String description) {
    return new Flag(OUTPUT, label, description, List.of(), Use.OUTPUT);
  }

  /** Returns this flag with only some values allowed. */
  public Flag among(String... values) {
    return new Flag(names, label, description, List.of(values), use);
  }

  /** Returns this flag as one that must be given. */
  public Flag required() {
    return new Flag(names, label, description, choices, Use.REQUIRED);
  }

  /** Returns this flag as one that may be given many times. */
  public Flag repeated() {
    return new Flag(names, label, description, choices, Use.REPEATED);
  }

  /** Returns this flag as one that names a file to write beside the results. */
  public Flag written() {
    return new Flag(names, label, description, choices, Use.OUTPUT);
  }

  /** Returns the long name. */
  public String name() {
    return names.get(0);
  }

  /** Returns an error in the value that was given. */
  public ModelException error(String value, String remedy) {
    return new ModelException("`" + name() + "` is `" + value + "`. " + remedy);
  }

  boolean takesStandardOutput() {
    return names.equals(OUTPUT);
  }
}
