package io.sojourn.formats;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.formats.jmt.JmtImport;
import io.sojourn.formats.table.TableFiles;
import io.sojourn.formats.text.Decoding;
import io.sojourn.model.ModelFile;
import io.sojourn.plugin.Plugins;
import io.sojourn.spec.DataSource;
import io.sojourn.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads model files, in YAML or JSON, and the models of JMT.
 *
 * <pre>{@code
 * Results results = Sojourn.solve(ModelFiles.load(Path.of("bank.yaml")).problem());
 * }</pre>
 *
 * <p>Every method throws a {@link ModelException} with the place of the first mistake.
 */
public final class ModelFiles {
  /** The size of the largest model file, in bytes. Longer series belong in a data file. */
  public static final int MOST_BYTES = 8_000_000;

  private ModelFiles() {}

  /** Loads a file with the installed plugins. Its data files are named relative to its folder. */
  public static ModelFile load(Path file) {
    return load(file, Plugins.installed());
  }

  /** Loads a file with given plugins. */
  public static ModelFile load(Path file, Plugins plugins) {
    List<String> warnings = new ArrayList<>();
    Spec tree = read(file, warnings::add);
    return ModelFile.of(
            tree, plugins, TableFiles.relativeTo(file.toAbsolutePath().resolveSibling("")))
        .withWarnings(warnings);
  }

  /** Loads a text with the installed plugins. It can name no data file. */
  public static ModelFile load(String text) {
    return ModelFile.of(parse(text, "model"), Plugins.installed(), DataSource.NONE);
  }

  /**
   * Reads the tree of a file, for {@link ModelFile#of}.
   *
   * @param warnings takes what the user should know of how a JMT model was translated
   */
  public static Spec read(Path file, Consumer<String> warnings) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new ModelException("this is a folder. Name a model file in it.").at(Place.of(source));
    }
    try (InputStream stream = Files.newInputStream(file)) {
      if (!JmtImport.isJmt(source)) {
        return read(stream, source);
      }
      JmtImport model = JmtImport.of(bytes(stream, source), source);
      model.warnings().forEach(warnings);
      return YamlReader.readWithoutLines(model.text(), source);
    } catch (IOException failure) {
      throw unreadable(failure, source);
    }
  }

  /**
   * Reads the tree of a stream, such as standard input, and leaves the stream open.
   *
   * @param source its name in errors
   */
  public static Spec read(InputStream stream, String source) {
    try {
      return parse(Decoding.text(bytes(stream, source)), source);
    } catch (IOException failure) {
      throw unreadable(failure, source);
    }
  }

  /**
   * Parses a text into a tree.
   *
   * @param source its name in errors
   */
  public static Spec parse(String text, String source) {
    checkSize(text.length(), source);
    return YamlReader.read(text, source);
  }

  private static byte[] bytes(InputStream stream, String source) throws IOException {
    byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
    checkSize(bytes.length, source);
    return bytes;
  }

  private static void checkSize(int size, String source) {
    if (size > MOST_BYTES) {
      throw new ModelException(
              "a model file may hold "
                  + MOST_BYTES / 1_000_000
                  + " MB, and this one is larger.\n"
                  + "Put long series into a table, and name it with {file: ..., column: ...}.")
          .at(Place.of(source));
    }
  }

  private static ModelException unreadable(IOException failure, String source) {
    String message = "this file cannot be read: " + failure.getMessage() + ".";
    if (failure instanceof NoSuchFileException) {
      message = "there is no such file. Check its name and folder.";
    } else if (failure instanceof AccessDeniedException) {
      message = "you may not read this file. Check its permissions.";
    }
    return new ModelException(message).at(Place.of(source));
  }
}
