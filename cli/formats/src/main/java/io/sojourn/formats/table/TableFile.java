package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The file behind a table, be it text or a workbook. Whatever goes wrong in reading it is a {@link
 * ModelException} that names it.
 */
final class TableFile {
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  private final String name;
  private final RowSource source;

  private TableFile(String name, RowSource source) {
    this.name = name;
    this.source = source;
  }

  /** Tells the sort of file by its first bytes, as its name may lie. */
  static TableFile open(Path file, String name, TableFormat format, Notes notes) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new ModelException("this is a folder or a device. Name a CSV, TSV or xlsx file.");
      }
      String signature;
      try (InputStream bytes = Files.newInputStream(file)) {
        signature = HexFormat.of().formatHex(bytes.readNBytes(4));
      }
      return new TableFile(
          name,
          switch (signature) {
            case ZIP -> Workbook.open(file, format);
            case OLD_OFFICE ->
                throw new ModelException(
                    "this is an old xls workbook, or one with a password. Save it as plain xlsx or as CSV.");
            default -> DelimitedText.open(file, format, notes::add);
          });
    } catch (IOException | RuntimeException failure) {
      throw unreadable(name, failure);
    }
  }

  RowSource source() {
    return source;
  }

  /**
   * Reads from the start until a row passes the test, and tells whether one did. What the test
   * throws is its own.
   */
  boolean search(DoubleConsumer progress, Predicate<Row> found) {
    boolean[] testing = {false};
    try (Stream<Row> rows = source.rows(progress)) {
      return rows.anyMatch(
          row -> {
            testing[0] = true;
            boolean passes = found.test(row);
            testing[0] = false;
            return passes;
          });
    } catch (ModelException mistake) {
      throw mistake.at(Place.of(name));
    } catch (IOException failure) {
      throw unreadable(name, failure);
    } catch (RuntimeException failure) {
      throw testing[0] || failure instanceof CancellationException
          ? failure
          : unreadable(name, failure);
    }
  }

  /** The parsers report a damaged file by exceptions of many kinds. */
  private static ModelException unreadable(String name, Exception failure) {
    if (failure instanceof ModelException mistake) {
      return mistake.at(Place.of(name));
    }
    String problem =
        String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
    String message =
        "the table cannot be read ("
            + problem.split("\\. ", 2)[0]
            + "). Save the file again; in a CSV, look for a quote that is not closed.";
    if (failure instanceof NoSuchFileException) {
      message = "there is no such file. Check its name and folder.";
    } else if (failure instanceof AccessDeniedException) {
      message = "you may not read this file. Check its permissions.";
    }
    ModelException mistake = new ModelException(message).at(Place.of(name));
    mistake.initCause(failure);
    return mistake;
  }
}
