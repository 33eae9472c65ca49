package io.sojourn.app.command;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written whole or not at all. The text goes to a draft beside it, which takes its
 * place on {@link #commit}; closing without that leaves an earlier file as it was. A device or a
 * pipe cannot be replaced, and is written directly.
 */
public final class OutputFile extends Writer {
  private final String name;
  private final Path target;
  private final Path draft;
  private final Writer writer;
  private final Runnable lastCheck;

  OutputFile(Path path, Runnable lastCheck) {
    this.name = path.toString();
    this.lastCheck = lastCheck;
    if (Files.isDirectory(path)) {
      throw new ModelException("this is a folder. Name a file to write.").at(Place.of(name));
    }
    if (!Files.isDirectory(Objects.requireNonNull(path.toAbsolutePath().getParent()))) {
      throw new ModelException("the folder for this file does not exist. Make it first.")
          .at(Place.of(name));
    }
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        this.target = path;
        this.draft = path;
        this.writer = Files.newBufferedWriter(path, StandardOpenOption.APPEND);
      } else {
        this.target = Files.exists(path) ? path.toRealPath() : path;
        this.draft =
            target.resolveSibling(
                ".sojourn-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        this.writer = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW);
        draft.toFile().deleteOnExit();
      }
    } catch (IOException failure) {
      throw new OutputException(name, failure);
    }
  }

  @Override
  public void write(char[] text, int start, int length) {
    try {
      writer.write(text, start, length);
    } catch (IOException failure) {
      throw new OutputException(name, failure);
    }
  }

  @Override
  public void write(String text) {
    write(text.toCharArray(), 0, text.length());
  }

  /** Does nothing, as nobody sees the text before {@link #commit}. */
  @Override
  public void flush() {}

  /** Puts what was written into place. */
  public void commit() {
    lastCheck.run();
    try {
      writer.close();
      if (!draft.equals(target)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw new OutputException(name, failure);
    }
  }

  @Override
  public void close() {
    try (writer) {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      // The draft is being thrown away, and what went wrong before is the better message.
    }
  }
}
