package io.sojourn.app;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.command.Terminal;
import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.plugin.Plugins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Parses the words after a command's name: {@code --flag value}, {@code --flag=value}, and
 * operands, in any order; after {@code --} there are only operands. A library for this took longer
 * to start than a whole M/M/3 takes to solve.
 */
final class Arguments {
  private final Command command;
  private final Syntax syntax;
  private final Map<String, Flag> flags = new LinkedHashMap<>();
  private final List<String> operands = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  private Arguments(Command command) {
    this.command = command;
    this.syntax = command.syntax();
    for (Flag flag : syntax.flags()) {
      for (String name : flag.names()) {
        flags.put(name, flag);
      }
    }
  }

  static Invocation parse(Command command, List<String> words, Terminal terminal, Plugins plugins) {
    Arguments arguments = new Arguments(command);
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        arguments.operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-") && word.length() > 1) {
        arguments.takeFlag(word, rest);
      } else {
        arguments.operands.add(word);
      }
    }
    arguments.checkComplete();
    Invocation call = new Invocation(arguments.operands, arguments.values, terminal, plugins);
    for (Flag flag : arguments.syntax.flags()) {
      if (flag.use() == Flag.Use.OUTPUT && call.has(flag)) {
        call.checkOutput(flag);
      }
    }
    return call;
  }

  private void takeFlag(String word, Deque<String> rest) {
    int sign = word.indexOf('=');
    String name = sign < 0 ? word : word.substring(0, sign);
    Flag flag = flags.get(name);
    if (flag == null) {
      throw error(
          "unknown flag `"
              + name
              + "`. "
              + (flags.isEmpty()
                  ? "This command takes none."
                  : Words.suggestion(name, flags.keySet())));
    }
    if (values.containsKey(flag.name()) && flag.use() != Flag.Use.REPEATED) {
      throw error("`" + name + "` is given twice. Keep one.");
    }
    values.putIfAbsent(flag.name(), new ArrayList<>());
    if (!flag.label().isEmpty()) {
      Objects.requireNonNull(values.get(flag.name()))
          .add(checked(flag, sign < 0 ? nextValue(rest) : word.substring(sign + 1)));
    } else if (sign >= 0) {
      throw error("`" + name + "` takes no value. Write it alone.");
    }
  }

  /** A value may start with a minus sign, as {@code -1} does, but it is never one of the flags. */
  private String nextValue(Deque<String> rest) {
    return rest.isEmpty() || flags.containsKey(rest.element()) ? "" : rest.remove();
  }

  private String checked(Flag flag, String value) {
    if (value.isEmpty()) {
      throw error(
          "`" + flag.name() + "` needs a value, its " + flag.label() + ": " + flag.description());
    }
    if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
      throw flag.error(value, Words.suggestion(value, flag.choices()));
    }
    return value;
  }

  private void checkComplete() {
    if (operands.size() < syntax.fewest()) {
      throw error(
          "`"
              + command.name()
              + "` needs its "
              + syntax.operands().replace("...", "")
              + ": "
              + syntax.about());
    }
    if (operands.size() > syntax.most()) {
      throw error(
          "`"
              + operands.get(syntax.most())
              + "` is a word too many. Put a value that has spaces in quotes.");
    }
    for (Flag flag : syntax.flags()) {
      if (flag.use() == Flag.Use.REQUIRED && !values.containsKey(flag.name())) {
        throw error("`" + flag.name() + "` is missing: " + flag.description());
      }
    }
  }

  private ModelException error(String message) {
    return new ModelException(
        message + "\n`sojourn " + command.name() + " --help` shows what it takes.");
  }
}
