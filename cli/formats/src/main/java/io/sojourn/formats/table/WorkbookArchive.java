package io.sojourn.formats.table;

import io.sojourn.error.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** A spreadsheet's cell has at most 32,767 characters. */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final Pattern TOKEN =
      Pattern.compile("<(?:\\w+:)?(?:(si)[\\s/>]|(c)\\s|v>\\s*\\+?(\\d*))");

  /** Columns end at XFD. */
  private static final Pattern FAR_COLUMN = Pattern.compile("\\sr\\s*=\\s*.\\p{Alpha}{4}");

  private static final Pattern SHARED = Pattern.compile("\\st\\s*=\\s*.s[\"']");

  /** What stands between one {@code <} and the next: a tag, and the text behind it. */
  private final StringBuilder piece = new StringBuilder();

  private long unpacked;
  private long held;
  private long sharedTexts;
  private double lastSharedText = -1;
  private boolean inSharedCell;

  private WorkbookArchive() {}

  /** Returns the names of the parts. */
  static List<String> checkedParts(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.stream().noneMatch(part -> part.getName().endsWith("workbook.xml"))) {
        throw new ModelException(
            "this is an archive, but no xlsx workbook. Save the table as xlsx or CSV.");
      }
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED) {
        throw refusal("the workbook unpacks to more than 1 GB");
      }
      WorkbookArchive archive = new WorkbookArchive();
      for (ZipEntry part : Collections.list(zip.entries())) {
        try (InputStream bytes = zip.getInputStream(part)) {
          archive.check(bytes, part.getName());
        }
      }
      if (archive.lastSharedText >= archive.sharedTexts) {
        throw refusal("the workbook is damaged: a cell refers to a text that it lacks");
      }
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private void check(InputStream part, String name) throws IOException {
    boolean xml = name.endsWith(".xml");
    boolean sheet = xml && name.contains("worksheets/");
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
      for (int i = 0; xml && i < read; i++) {
        if (buffer[i] == '<') {
          checkPiece();
        }
        piece.append((char) (buffer[i] & 0xff));
      }
      if (sheet && piece.length() > LONGEST_TEXT) {
        throw refusal("a cell is longer than a spreadsheet allows");
      }
    }
    checkPiece();
  }

  /**
   * The reader makes room for all columns up to a cell's, and for all shared texts up to the one
   * that a cell names.
   */
  private void checkPiece() {
    Matcher token = TOKEN.matcher(piece);
    if (token.lookingAt()) {
      if (token.group(1) != null) {
        sharedTexts++;
      } else if (token.group(2) != null) {
        if (FAR_COLUMN.matcher(piece).find()) {
          throw refusal("a cell is further right than a spreadsheet allows");
        }
        inSharedCell = SHARED.matcher(piece).find();
      } else if (inSharedCell) {
        lastSharedText = Math.max(lastSharedText, Double.parseDouble("0" + token.group(3)));
        inSharedCell = false;
      }
    }
    piece.setLength(0);
  }

  private static ModelException refusal(String reason) {
    return new ModelException(reason + ". Save the table as CSV, which may have any size.");
  }
}
