package io.sojourn.app;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.command.Terminal;
import io.sojourn.error.ModelException;
import io.sojourn.plugin.Plugins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Parses the words after a command's name, and holds them against its syntax. */
final class Arguments {
  private Arguments() {}

  static Invocation parse(Command command, List<String> words, Terminal terminal, Plugins plugins) {
    Syntax syntax = command.syntax();
    CommandSpec spec = CommandSpec.create().name(command.name());
    for (Flag flag : syntax.flags()) {
      spec.addOption(
          OptionSpec.builder(flag.names().toArray(String[]::new))
              .type(flag.label().isEmpty() ? boolean.class : String[].class)
              .build());
    }
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).build());
    try {
      CommandLine.ParseResult parsed =
          new CommandLine(spec).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
      Map<String, List<String>> values = new HashMap<>();
      parsed
          .matchedOptions()
          .forEach(option -> values.put(option.names()[0], option.originalStringValues()));
      return new Invocation(
          spec.positionalParameters().get(0).originalStringValues(), values, terminal, plugins);
    } catch (CommandLine.ParameterException wrong) {
      throw new ModelException(String.valueOf(wrong.getMessage()));
    }
  }
}
