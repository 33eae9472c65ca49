package io.sojourn.app.catalogue;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.util.List;
import java.util.function.Supplier;

/** Prints a script with which a shell completes commands, flags and their values. */
public final class CompletionCommand implements Command {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  private final Supplier<List<Command>> commands;

  /** Creates the command, which completes itself among the others. */
  public CompletionCommand(Supplier<List<Command>> commands) {
    this.commands = commands;
  }

  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String description() {
    return "Prints the script that lets bash or zsh complete commands and flags.";
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("[SHELL]", "bash or zsh. One script serves both.")
        .withExamples("eval \"$(sojourn completion)\"");
  }

  @Override
  public int run(Invocation call) {
    for (String shell : call.operands()) {
      if (!SHELLS.contains(shell)) {
        throw new ModelException(
            "there is no completion for `" + shell + "`. " + Words.suggestion(shell, SHELLS));
      }
    }
    call.terminal().print(CompletionScript.of(commands.get(), call.plugins()));
    return SUCCESS;
  }
}
