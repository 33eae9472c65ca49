package io.sojourn.app;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Syntax;
import io.sojourn.reports.text.Paragraph;
import io.sojourn.reports.text.Style;
import java.util.List;

/** The text of {@code --help}, made from what the commands declare. */
final class Help {
  private static final int DESCRIPTIONS_AT = 26;

  private Help() {}

  static String overview(List<Command> commands, Style style) {
    StringBuilder text =
        new StringBuilder("Exact, approximate and simulated answers about waiting and stock.\n\n");
    text.append(style.strong("Usage:"))
        .append(" sojourn COMMAND [FLAGS]\n\n")
        .append(style.strong("Commands:"))
        .append('\n');
    commands.forEach(command -> text.append(entry(usage(command), command.description())));
    text.append('\n').append(style.strong("Flags:")).append('\n').append(entry(PluginPath.FLAG));
    text.append(entry("--help, -h", "Shows this; after a command, its flags and examples."))
        .append(entry("--version, -V", "Shows the version."));
    return text
        + "\n"
        + style.strong("To start:")
        + "\n  sojourn queue M/M/3 --arrivals 24/h --service 6min\n";
  }

  static String of(Command command, Style style) {
    Syntax syntax = command.syntax();
    StringBuilder text = new StringBuilder(Paragraph.wrap(command.description(), "", ""));
    text.append('\n').append(style.strong("Usage:")).append(" sojourn ").append(usage(command));
    syntax.flags().stream()
        .filter(flag -> flag.use() == Flag.Use.REQUIRED)
        .forEach(flag -> text.append(" " + flag.name() + " " + flag.label()));
    text.append(" [FLAGS]\n\n");
    if (!syntax.operands().isEmpty()) {
      text.append(entry(syntax.operands(), syntax.about()));
    }
    syntax.flags().forEach(flag -> text.append(entry(flag)));
    text.append(entry(PluginPath.FLAG));
    if (!syntax.examples().isEmpty()) {
      text.append('\n').append(style.strong("Examples:")).append('\n');
      syntax.examples().forEach(example -> text.append("  ").append(example).append('\n'));
    }
    return text.toString();
  }

  private static String usage(Command command) {
    return (command.name() + " " + command.syntax().operands()).strip();
  }

  private static String entry(Flag flag) {
    return entry(
        (String.join(", ", flag.names()) + " " + flag.label()).strip(),
        flag.description() + (flag.use() == Flag.Use.REPEATED ? " May be repeated." : ""));
  }

  private static String entry(String term, String description) {
    String start = "  " + term;
    return Paragraph.wrap(
        description,
        start + " ".repeat(Math.max(2, DESCRIPTIONS_AT - start.length())),
        " ".repeat(DESCRIPTIONS_AT));
  }
}
