package io.sojourn.verification;

import io.sojourn.app.Main;
import io.sojourn.app.command.Terminal;
import io.sojourn.reports.text.Style;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** One run of the command in this process: its exit status and what it printed. */
record CommandRun(int status, String out, String err) {
  /** The project's root, seen from this module. */
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  static CommandRun of(String input, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            words,
            new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err,
                Style.PLAIN,
                Style.PLAIN,
                false));
    return new CommandRun(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
