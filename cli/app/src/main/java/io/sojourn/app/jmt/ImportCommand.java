package io.sojourn.app.jmt;

import io.sojourn.app.command.Command;
import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.app.command.Syntax;
import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.formats.ModelFiles;
import io.sojourn.formats.jmt.JmtImport;
import io.sojourn.model.ModelFile;
import io.sojourn.spec.DataSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/** Writes a JMT model as a model file. */
public final class ImportCommand implements Command {
  private static final int MOST_BYTES = 100_000_000;
  private static final Flag OUTPUT =
      Flag.of("--output", "FILE", "Writes the model file there instead of printing it.").or("-o");

  /** For the service loader. */
  public ImportCommand() {}

  @Override
  public String name() {
    return "import";
  }

  @Override
  public String description() {
    return "Writes a model of Java Modelling Tools as a model file.";
  }

  @Override
  public Syntax syntax() {
    return Syntax.of("FILE", "A .jsimg or .jmva file.")
        .with(OUTPUT)
        .withExamples("sojourn import shop.jsimg -o shop.yaml");
  }

  @Override
  public int run(Invocation call) {
    String name = call.operands().get(0);
    JmtImport model = JmtImport.of(bytes(call, name), name);
    try {
      ModelFile.of(ModelFiles.parse(model.text(), name), call.plugins(), DataSource.NONE).problem();
    } catch (ModelException mistake) {
      // Its line would be one of a text that the user has not seen.
      throw new ModelException("the model cannot be imported: " + mistake.getMessage())
          .at(Place.of(name));
    }
    model.warnings().forEach(call.terminal()::warn);
    call.write(call.value(OUTPUT).orElse("-"), model.text());
    return SUCCESS;
  }

  private static byte[] bytes(Invocation call, String name) {
    try (InputStream in =
        name.equals("-") ? call.terminal().in() : Files.newInputStream(call.input(name))) {
      byte[] bytes = in.readNBytes(MOST_BYTES);
      if (bytes.length == MOST_BYTES) {
        throw new ModelException(
                "the file has more than 100 MB. Save it in JMT without its results.")
            .at(Place.of(name));
      }
      return bytes;
    } catch (IOException failure) {
      throw new ModelException(
              "there is no file of this name that can be read. Check its name, folder and permissions.")
          .at(Place.of(name));
    }
  }
}
