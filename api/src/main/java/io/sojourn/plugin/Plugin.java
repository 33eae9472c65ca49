package io.sojourn.plugin;

/**
 * A part found by {@link java.util.ServiceLoader}. A provider is a public class with a public
 * constructor that takes nothing. One instance serves all threads, so it holds no state.
 */
public interface Plugin {
  /** Returns the word by which a model file or a flag chooses this part. */
  String name();

  /** Returns one line for the list of installed parts. */
  String description();

  /** Returns what no two providers of one service may share. */
  default String identity() {
    return name();
  }
}
