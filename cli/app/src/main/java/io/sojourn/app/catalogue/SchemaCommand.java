package io.sojourn.app.catalogue;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.reports.data.Json;

/** Prints the JSON Schema of model files. */
public final class SchemaCommand implements Command {
  private static final Flag OUTPUT =
      Flag.output("FILE", "Writes the schema there instead of printing it.");

  /** Creates the command. */
  public SchemaCommand() {}

  @Override
  public String name() {
    return "schema";
  }

  @Override
  public String description() {
    return "Prints the JSON Schema with which an editor checks model files.";
  }

  @Override
  public Syntax syntax() {
    return Syntax.NONE.with(OUTPUT).withExamples("sojourn schema -o sojourn.schema.json");
  }

  @Override
  public int run(Invocation call) {
    call.write(OUTPUT, Json.indented(ModelSchema.of(call.plugins())));
    return SUCCESS;
  }
}
