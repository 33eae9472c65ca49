package io.sojourn.app.fit;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.app.solve.Methods;
import io.sojourn.app.solve.PlotFile;
import io.sojourn.expression.Context;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Expression.Literal;
import io.sojourn.fitting.log.CustomerLog;
import io.sojourn.fitting.log.LogAnalysis;
import io.sojourn.fitting.log.LogColumn;
import io.sojourn.fitting.log.Validation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Makes a model file of a log of customers, and checks it against the log. */
public final class FitLogCommand implements Command {
  /** Each is named like its {@link LogColumn}. */
  private static final List<Flag> COLUMNS =
      List.of(
          Flag.of("--arrival", "COLUMN", "When each customer came.").required(),
          Flag.of("--date", "COLUMN", "The day, if it stands apart from the time of day."),
          Flag.of("--wait", "COLUMN", "How long each waited, until service or until giving up."),
          Flag.of("--start", "COLUMN", "Instead of --wait: when the service started."),
          Flag.of("--service", "COLUMN", "How long the service took."),
          Flag.of("--end", "COLUMN", "Instead of --service: when the customer left."),
          Flag.of("--server", "COLUMN", "Who served."));

  private static final Flag ABANDONED =
      Flag.of("--abandoned", "CONDITION", "Holds for those who left without service.");
  private static final Flag INTERVAL =
      Flag.of(
          "--interval",
          "TIME",
          "For how long a rate is constant, as in 30min. By default, an hour.");
  private static final Flag SERVERS =
      Flag.of("--servers", "N", "The number of servers, where the log does not tell it.");
  private static final Flag OUTPUT = Flag.of("--output", "FILE", "Writes the model file.").or("-o");

  /** For the service loader. */
  public FitLogCommand() {}

  @Override
  public String name() {
    return "fit log";
  }

  @Override
  public String description() {
    return "Makes a model file of a log of customers, and checks it against the log.";
  }

  @Override
  public Syntax syntax() {
    return TableInput.syntax(
            Stream.concat(
                    COLUMNS.stream(),
                    Stream.of(ABANDONED, INTERVAL, SERVERS, OUTPUT, Methods.THREADS))
                .toList())
        .withExamples(
            "sojourn fit log calls.csv --arrival arrived --wait wait --service talk --unit s \\\n    --abandoned 'outcome = \"hung up\"' -o centre.yaml");
  }

  @Override
  public int run(Invocation call) {
    Map<LogColumn, String> columns = new EnumMap<>(LogColumn.class);
    COLUMNS.forEach(
        flag ->
            call.value(flag)
                .ifPresent(
                    name ->
                        columns.put(
                            LogColumn.valueOf(flag.name().substring(2).toUpperCase(Locale.ROOT)),
                            name)));
    OptionalInt servers =
        call.whole(SERVERS, 1, 1_000_000).stream().mapToInt(Long::intValue).findFirst();
    return TableInput.run(
        call,
        (rows, progress) -> {
          CustomerLog log = CustomerLog.read(rows, columns, call.value(ABANDONED));
          LogAnalysis analysis =
              LogAnalysis.of(
                  log,
                  call.value(INTERVAL).stream()
                      .mapToDouble(text -> interval(text, log))
                      .findFirst(),
                  servers);
          call.value(OUTPUT).ifPresent(name -> call.write(name, analysis.model()));
          Optional<Validation> validation =
              analysis.service().map(known -> analysis.validate(Methods.options(call, progress)));
          progress.erase();
          PlotFile.write(call, call.operands().get(0), analysis::figures);
          List<String> warnings =
              Stream.of(
                      rows.table().notes(),
                      analysis.warnings(),
                      validation.map(Validation::warnings).orElse(List.of()))
                  .flatMap(List::stream)
                  .toList();
          if (call.value(OUTPUT).equals(Optional.of("-"))) {
            warnings.forEach(call.terminal()::warn);
            validation.ifPresent(checked -> call.terminal().tell(checked.verdict()));
            return;
          }
          TableInput.print(call, warnings, new LogReport(analysis, validation));
          call.value(OUTPUT)
              .ifPresent(name -> call.terminal().tell("The model is in " + name + "."));
        });
  }

  private static double interval(String text, CustomerLog log) {
    if (log.unit().isEmpty() && text.chars().anyMatch(Character::isLetter)) {
      throw INTERVAL.error(
          text, "The log's times are bare numbers: give their `--unit`, or a bare interval.");
    }
    if (Expression.parse(text, log.unit().map(Context.NONE::withUnit).orElse(Context.NONE))
            instanceof Literal time
        && time.timePower() >= 0
        && time.value() > 0
        && Double.isFinite(time.value())) {
      return time.value();
    }
    throw INTERVAL.error(text, "Give a length of time, such as 30min.");
  }
}
