package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Refuses a workbook that would exhaust time or memory. It unpacks every part once, as the sizes
 * that an archive states need not be true.
 */
final class WorkbookArchive {
  private static final long MOST_UNPACKED = 1L << 30;

  /** Sheets are streamed. The other parts, above all the shared texts, are held in memory. */
  private static final long MOST_HELD = Math.min(1L << 27, Runtime.getRuntime().maxMemory() / 8);

  /** A spreadsheet's cell has at most 32,767 characters, and its columns end at XFD. */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final int MOST_COLUMN_LETTERS = 3;

  private long unpacked;
  private long held;
  private int sinceTag;
  private boolean inTag;
  private int lastBytes;
  private int columnLetters = -1;

  private WorkbookArchive() {}

  /** Returns the names of the parts. */
  static List<String> checkedParts(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.stream().noneMatch(part -> part.getName().endsWith("workbook.xml"))) {
        throw new ModelException(
            "this is an archive, but no xlsx workbook. Save the table as xlsx or CSV.");
      }
      WorkbookArchive archive = new WorkbookArchive();
      for (ZipEntry part : Collections.list(zip.entries())) {
        try (InputStream bytes = zip.getInputStream(part)) {
          archive.check(
              bytes, part.getName().contains("worksheets/") && part.getName().endsWith(".xml"));
        }
      }
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private void check(InputStream part, boolean sheet) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
      unpacked += read;
      held += sheet ? 0 : read;
      if (unpacked > MOST_UNPACKED || held > MOST_HELD) {
        throw refusal(
            "the workbook unpacks to more than "
                + (unpacked > MOST_UNPACKED
                    ? "1 GB"
                    : (MOST_HELD >> 20) + " MB beside its sheets"));
      }
      for (int i = 0; sheet && i < read; i++) {
        follow(buffer[i]);
      }
    }
  }

  /**
   * The reader makes room for all columns up to a cell's, so an address such as {@code r="ZZZZZZ1"}
   * must not reach it.
   */
  private void follow(byte next) {
    inTag = next == '<' || (inTag && next != '>');
    sinceTag = next == '<' ? 0 : sinceTag + 1;
    if (inTag && (lastBytes & 0xffffff) == (' ' << 16 | 'r' << 8 | '=')) {
      columnLetters = 0;
    } else if (columnLetters >= 0) {
      columnLetters = Character.isLetter(next) ? columnLetters + 1 : -1;
    }
    lastBytes = lastBytes << 8 | (next & 0xff);
    if (sinceTag > LONGEST_TEXT || columnLetters > MOST_COLUMN_LETTERS) {
      throw refusal("a cell is longer, or further right, than a spreadsheet allows");
    }
  }

  private static ModelException refusal(String reason) {
    return new ModelException(reason + ". Save the table as CSV, which may have any size.");
  }
}
