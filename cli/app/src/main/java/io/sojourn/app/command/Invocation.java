package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import io.sojourn.plugin.Plugins;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a command: what the user typed, and the way to the streams, plugins and files. */
public final class Invocation {
  private final List<String> operands;
  private final Map<String, List<String>> values;
  private final Terminal terminal;
  private final Plugins plugins;
  private final FileGuard files;

  /**
   * Describes a run.
   *
   * @param values those of each flag that was given, by its long name
   */
  public Invocation(
      List<String> operands, Map<String, List<String>> values, Terminal terminal, Plugins plugins) {
    this.operands = List.copyOf(operands);
    this.values = Map.copyOf(values);
    this.terminal = terminal;
    this.plugins = plugins;
    this.files = new FileGuard(operands);
  }

  /** Returns the words that belong to no flag. Their number fits the command's syntax. */
  public List<String> operands() {
    return operands;
  }

  /** Tells whether a flag was given. */
  public boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  /** Returns the value of a flag. */
  public Optional<String> value(Flag flag) {
    return values(flag).stream().findFirst();
  }

  /** Returns the values of a repeated flag, in order. */
  public List<String> values(Flag flag) {
    return values.getOrDefault(flag.name(), List.of());
  }

  /** Returns the value of a flag that takes a whole number within limits. */
  public Optional<Long> whole(Flag flag, long least, long most) {
    return value(flag)
        .map(
            text -> {
              String remedy =
                  least == Long.MIN_VALUE
                      ? "Give a whole number."
                      : "Give a whole number from " + least + " to " + most + ".";
              try {
                long number = Long.parseLong(text);
                if (number < least || number > most) {
                  throw flag.error(text, remedy);
                }
                return number;
              } catch (NumberFormatException notWhole) {
                throw flag.error(text, remedy);
              }
            });
  }

  /** Returns the streams. */
  public Terminal terminal() {
    return terminal;
  }

  /** Returns the installed plugins, with those of {@code --plugins}. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns what keeps the outputs off the inputs. */
  public FileGuard files() {
    return files;
  }

  /**
   * Refuses the file that an {@linkplain Flag.Use#OUTPUT output flag} names, if it could not or
   * must not be written.
   */
  public void checkOutput(Flag flag) {
    String name = value(flag).orElseThrow();
    if (operands.size() > 1) {
      throw new ModelException(
          "`"
              + flag.name()
              + "` is for one model, and "
              + operands.size()
              + " are named. Solve them one by one.");
    }
    if (!name.equals("-")) {
      files.plan(flag, name);
    } else if (!flag.takesStandardOutput()) {
      throw flag.error(name, "Standard output takes the results. Name a file.");
    }
  }

  /** Starts the file of an output flag, to be written bit by bit. */
  public OutputFile open(Flag output) {
    return new OutputFile(Path.of(value(output).orElseThrow()));
  }

  /**
   * Writes the file of an output flag, whole or not at all. Without a name, or for {@code -}, it
   * prints the text.
   */
  public void write(Flag output, String text) {
    if (value(output).orElse("-").equals("-")) {
      terminal.print(text);
      return;
    }
    try (OutputFile file = open(output)) {
      file.write(text);
      file.commit();
    }
  }
}
