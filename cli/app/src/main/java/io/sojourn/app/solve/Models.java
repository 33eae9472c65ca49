package io.sojourn.app.solve;

import io.sojourn.app.command.Flag;
import io.sojourn.app.command.Invocation;
import io.sojourn.error.Place;
import io.sojourn.formats.ModelFiles;
import io.sojourn.formats.jmt.JmtImport;
import io.sojourn.formats.table.TableFiles;
import io.sojourn.model.ModelFile;
import io.sojourn.spec.DataSource;
import io.sojourn.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Loads the model files that a command names, with the changes that its flags make. */
public final class Models {
  /** Changes a parameter or a key. */
  public static final Flag SET =
      Flag.of(
              "--set",
              "NAME=VALUE",
              "Changes a parameter, or a key such as servers or arrivals.rate.")
          .repeated();

  /** Adds to {@code ask}. */
  public static final Flag ASK =
      Flag.of("--ask", "EXPR", "Also reports this, as in \"P(wait > 5 min)\".").repeated();

  /** Changes the seed. */
  public static final Flag SEED =
      Flag.of("--seed", "N", "Seeds a simulation. The same seed gives the same digits.");

  /** The flags that {@link #load} obeys. */
  public static final List<Flag> FLAGS = List.of(ASK, SET, SEED);

  /** What an operand of such a command is, for the help. */
  public static final String ABOUT = "A model in YAML or JSON, or from JMT; - is standard input.";

  private static final long LARGEST_SEED = 999_999_999_999_999_999L;

  private Models() {}

  /** Refuses a malformed flag, once and before any file is read. */
  public static void checkFlags(Invocation call) {
    call.whole(SEED, -LARGEST_SEED, LARGEST_SEED);
    for (String setting : call.values(SET)) {
      if (setting.indexOf('=') < 1 || setting.endsWith("=")) {
        throw SET.error(setting, "Write a name, = and a value, as in `--set servers=4`.");
      }
    }
  }

  /**
   * Loads a file; {@code -} is standard input, whose data files are named from the current folder.
   */
  public static ModelFile load(Invocation call, String name) {
    checkFlags(call);
    if (name.equals("-")) {
      return of(call, ModelFiles.read(call.terminal().in(), "<stdin>"), Path.of(""));
    }
    Path file = call.input(name);
    List<String> warnings = new ArrayList<>();
    Spec tree = ModelFiles.read(file, warnings::add);
    return of(call, tree, Objects.requireNonNullElse(file.getParent(), Path.of("")))
        .withWarnings(warnings);
  }

  /**
   * Makes a model file of a tree.
   *
   * @param folder where its data files are
   */
  public static ModelFile of(Invocation call, Spec spec, Path folder) {
    ModelFile file =
        ModelFile.of(asking(spec, call.values(ASK)), call.plugins(), tables(call, folder));
    for (String setting : call.values(SET)) {
      int sign = setting.indexOf('=');
      file = file.with(setting.substring(0, sign).strip(), setting.substring(sign + 1).strip());
    }
    Optional<Long> seed = call.whole(SEED, -LARGEST_SEED, LARGEST_SEED);
    return seed.isPresent() ? file.with("simulation.seed", seed.get().toString()) : file;
  }

  /** Returns a file as its author wrote it, if it is a model in UTF-8 that can be read again. */
  public static Optional<String> textOf(Path file) {
    try {
      boolean plain =
          Files.isRegularFile(file)
              && !JmtImport.isJmt(file.toString())
              && Files.size(file) <= ModelFiles.MOST_BYTES;
      return plain ? Optional.of(Files.readString(file).replace("\ufeff", "")) : Optional.empty();
    } catch (IOException otherEncoding) {
      return Optional.empty();
    }
  }

  /** Notes each table that is read as an input, so that no output takes its place. */
  private static DataSource tables(Invocation call, Path folder) {
    DataSource tables = TableFiles.relativeTo(folder);
    return (reference, interval) -> {
      DataSource.Column column = tables.read(reference, interval);
      call.input(folder.resolve(reference.get("file").text().replace('\\', '/')).toString());
      return column;
    };
  }

  private static Spec asking(Spec spec, List<String> expressions) {
    if (expressions.isEmpty() || !(spec instanceof Spec.Mapping model)) {
      return spec;
    }
    Place flag = Place.of(spec.place().source() + ": " + ASK.name());
    Spec old = model.child("ask").orElse(new Spec.Sequence(List.of(), flag));
    List<Spec> asked =
        new ArrayList<>(old instanceof Spec.Sequence list ? list.items() : List.of(old));
    asked.removeIf(item -> item instanceof Spec.Scalar scalar && scalar.text().isEmpty());
    expressions.forEach(expression -> asked.add(new Spec.Scalar(expression, flag)));
    return model.with("ask", new Spec.Sequence(asked, old.place()));
  }
}
