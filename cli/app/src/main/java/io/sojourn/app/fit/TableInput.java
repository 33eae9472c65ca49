package io.sojourn.app.fit;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Format;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Progress;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.solve.PlotFile;
import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.fitting.Rows;
import io.sojourn.formats.table.Table;
import io.sojourn.formats.table.TableFormat;
import io.sojourn.reports.data.Csv;
import io.sojourn.reports.data.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;

/** The table that a fitting command reads, and the flags that all three share. */
final class TableInput {
  static final Flag WHERE =
      Flag.of(
          "--where",
          "CONDITION",
          "Keeps the rows for which this holds, as in 'outcome = \"served\" and talk > 0'.");
  static final Flag UNIT =
      Flag.of(
          "--unit",
          "UNIT",
          "The unit of bare numbers and of results: ms, s, min, h, day or week. Or what 1 stands for, as in 10ms.");

  private static final List<Flag> SETTINGS =
      List.of(
          Flag.of("--sheet", "NAME", "The sheet of a workbook; by default the first."),
          Flag.of("--encoding", "NAME", "The table's character set, where it cannot be told."),
          Flag.of("--dates", "ORDER", "dmy, mdy or ymd, where the table leaves it open.")
              .among("dmy", "mdy", "ymd"),
          Flag.of("--decimal", "MARK", "point or comma, where the table leaves it open.")
              .among("point", "comma"),
          Flag.of("--durations", "FORM", "h:mm or m:ss: what a duration such as 2:46 means.")
              .among("h:mm", "m:ss"));

  private TableInput() {}

  static Syntax syntax(List<Flag> own) {
    return Syntax.of("FILE", "A CSV, TSV or xlsx table; - is standard input.")
        .with(own)
        .with(WHERE, UNIT, Format.FLAG, PlotFile.FLAG)
        .with(SETTINGS);
  }

  /** Opens the table, and runs a command's work on it under a progress bar. */
  static int run(Invocation call, BiConsumer<Rows, Progress> work) {
    String name = call.operands().get(0);
    Path file = call.input(name);
    PlotFile.check(call);
    // A table may have to be read twice, which a pipe does not allow.
    boolean piped =
        name.equals("-")
            || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    Path copy = piped ? copy(call, name) : file;
    try (Progress progress = new Progress(call.terminal())) {
      Map<String, String> settings = new HashMap<>();
      SETTINGS.forEach(
          flag ->
              call.value(flag).ifPresent(value -> settings.put(flag.name().substring(2), value)));
      Rows rows =
          Rows.of(Table.open(copy, name.equals("-") ? "<stdin>" : name, new TableFormat(settings)))
              .watchedBy(progress);
      call.value(UNIT).ifPresent(rows::inUnitsOf);
      call.value(WHERE).ifPresent(rows::where);
      work.accept(rows, progress);
      return Command.SUCCESS;
    } catch (CancellationException stopped) {
      return Command.FAILURE;
    } finally {
      if (piped && !copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }

  /** Shows the warnings, and prints a result in the chosen format. */
  static void print(Invocation call, List<String> warnings, Report report) {
    warnings.forEach(call.terminal()::warn);
    call.terminal()
        .print(
            switch (Format.of(call)) {
              case TABLE -> report.text(call.terminal().style());
              case CSV -> Csv.of(report.rows());
              case JSON -> {
                Map<String, Object> json = Json.object("file", call.operands().get(0));
                json.putAll(report.json());
                json.put("warnings", warnings);
                yield Json.line(json);
              }
            });
  }

  private static Path copy(Invocation call, String name) {
    try (InputStream in =
        name.equals("-") ? call.terminal().in() : Files.newInputStream(call.input(name))) {
      Path copy = Files.createTempFile("sojourn", ".table");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    } catch (IOException failure) {
      throw new ModelException(
              "the input cannot be kept in a temporary file ("
                  + failure.getMessage()
                  + "). Save it as a file, and name that.")
          .at(Place.of(name));
    }
  }
}
