package io.sojourn.app;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Terminal;
import io.sojourn.error.ModelException;
import io.sojourn.plugin.Plugins;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** Starts the {@code sojourn} command. */
public final class Main {
  private Main() {}

  /** Runs a command line, and exits with its status. */
  public static void main(String[] words) {
    Terminal terminal =
        Terminal.plain(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(List.of(words), terminal));
  }

  /** Runs a command line on given streams, and returns its exit status. */
  public static int run(List<String> words, Terminal terminal) {
    try {
      Plugins plugins = Plugins.installed();
      int length =
          words.size() > 1
                  && plugins.all(Command.class).stream()
                      .anyMatch(c -> c.name().equals(words.get(0) + " " + words.get(1)))
              ? 2
              : Math.min(1, words.size());
      Command command =
          plugins.named(Command.class, "command", String.join(" ", words.subList(0, length)));
      return command.run(
          Arguments.parse(command, words.subList(length, words.size()), terminal, plugins));
    } catch (ModelException mistake) {
      terminal.report(mistake);
      return Command.MISTAKE;
    }
  }
}
