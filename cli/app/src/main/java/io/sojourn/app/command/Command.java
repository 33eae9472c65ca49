package io.sojourn.app.command;

import io.sojourn.error.ModelException;

/**
 * A command of {@code sojourn}. A name of two words, such as {@code fit log}, puts it into a group.
 */
public interface Command {
  /** The exit status when all went well. */
  int SUCCESS = 0;

  /** The exit status when something failed that is not the user's mistake. */
  int FAILURE = 1;

  /** The exit status when a model or the command line is wrong. */
  int MISTAKE = 2;

  /** Returns the word or two that call it. */
  String name();

  /** Returns what it does, in a sentence. */
  String description();

  /** Returns the operands and flags, which drive parsing, help and completion. */
  Syntax syntax();

  /**
   * Does the work, and returns the exit status.
   *
   * @throws ModelException for a user's mistake, which is shown and gives {@link #MISTAKE}
   */
  int run(Invocation call);
}
