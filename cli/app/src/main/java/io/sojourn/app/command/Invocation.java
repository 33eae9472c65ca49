package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.plugin.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One run of a command: what the user typed, and the way to the streams, plugins and files. */
public final class Invocation {
  private final List<String> operands;
  private final Map<String, List<String>> values;
  private final Terminal terminal;
  private final Plugins plugins;
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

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

  /** Returns the path of a file that this run reads, and keeps every output from overwriting it. */
  public Path input(String name) {
    Path path = path(name);
    inputs.add(path);
    return path;
  }

  /**
   * Starts a file that is written bit by bit.
   *
   * @throws ModelException if it is an operand or an {@link #input}, or its folder is missing
   */
  public OutputFile output(String name) {
    Path path = path(name);
    checkIsNoInput(path);
    return new OutputFile(path, () -> checkIsNoInput(path));
  }

  /** Writes a file, whole or not at all and never over an input; {@code -} is standard output. */
  public void write(String name, String text) {
    if (name.equals("-")) {
      terminal.print(text);
      return;
    }
    try (OutputFile file = output(name)) {
      file.write(text);
      file.commit();
    }
  }

  private void checkIsNoInput(Path output) {
    if (Files.isRegularFile(output)
        && Stream.concat(inputs.stream(), operands.stream().map(Invocation::path))
            .anyMatch(input -> isSameFile(input, output))) {
      throw new ModelException(
              "this file is read by the command, and writing would destroy it. Choose another name.")
          .at(Place.of(output.toString()));
    }
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.isSameFile(input, output);
    } catch (IOException missing) {
      return false;
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new ModelException(
              "this cannot be the name of a file here: " + invalid.getReason() + ".")
          .at(Place.of(name));
    }
  }
}
