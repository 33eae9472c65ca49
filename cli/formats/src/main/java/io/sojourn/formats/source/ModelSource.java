package io.sojourn.formats.source;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import io.sojourn.formats.jmt.JmtImport;
import io.sojourn.formats.text.Decoding;
import io.sojourn.formats.yaml.YamlReader;
import io.sojourn.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A model as it was read: a text in YAML or JSON, or a model of JMT, which is told by being XML.
 */
public final class ModelSource {
  private static final Pattern XML = Pattern.compile("\\s*<[?!\\p{L}]");

  private final String name;
  private final String text;
  private final Optional<Spec> imported;
  private final List<String> warnings;

  private ModelSource(String name, String text, Optional<Spec> imported, List<String> warnings) {
    this.warnings = warnings;
    this.name = name;
    this.text = text;
    this.imported = imported;
  }

  /** Reads a file. */
  public static ModelSource read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new ModelException("this is a folder. Name a model file in it.").at(Place.of(name));
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream, name);
    } catch (IOException failure) {
      throw unreadable(failure, name);
    }
  }

  /**
   * Reads a stream, such as standard input, and leaves it open.
   *
   * @param name what errors call it
   */
  public static ModelSource read(InputStream stream, String name) {
    try {
      byte[] bytes = stream.readNBytes(YamlReader.MOST_BYTES + 1);
      Decoding decoding = Decoding.of(bytes);
      String text = decoding.decode(bytes);
      if (XML.matcher(text).lookingAt()) {
        if (bytes.length > YamlReader.MOST_BYTES) {
          throw new ModelException(
                  "a model of JMT may hold "
                      + YamlReader.MOST_BYTES / 1_000_000
                      + " MB, and this one is larger. Save it in JMT without its results.")
              .at(Place.of(name));
        }
        JmtImport model = JmtImport.of(bytes, name);
        return new ModelSource(name, model.text(), Optional.of(model.spec()), model.warnings());
      }
      YamlReader.checkSize(bytes.length, name);
      return new ModelSource(
          name,
          text,
          Optional.empty(),
          decoding
              .doubt()
              .map(doubt -> name + ": " + doubt + ". If letters come out wrong, save it as UTF-8.")
              .stream()
              .toList());
    } catch (IOException failure) {
      throw unreadable(failure, name);
    }
  }

  /**
   * Returns the model file as its author wrote it, mistakes and all, or else as it was imported.
   */
  public String text() {
    return text;
  }

  /** Returns the tree. That of an imported model has no lines, as the user has seen none. */
  public Spec spec() {
    return imported.isPresent() ? imported.get() : YamlReader.read(text, name);
  }

  /** Tells whether this was a model of JMT. */
  public boolean isImported() {
    return imported.isPresent();
  }

  /** Returns what the user should know of how it was decoded or translated. */
  public List<String> warnings() {
    return warnings;
  }

  private static ModelException unreadable(IOException failure, String name) {
    String message = "this file cannot be read: " + failure.getMessage() + ".";
    if (failure instanceof NoSuchFileException) {
      message = "there is no such file. Check its name and folder.";
    } else if (failure instanceof AccessDeniedException) {
      message = "you may not read this file. Check its permissions.";
    }
    return new ModelException(message).at(Place.of(name));
  }
}
