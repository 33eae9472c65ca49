package io.sojourn.formats.text;

import io.sojourn.error.ModelException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/**
 * How the bytes of a file become text.
 *
 * <p>A byte-order mark decides. Without one, zero bytes in every other place mean UTF-16, and bytes
 * that are valid UTF-8 are that. Anything else is some code page, which cannot be told from the
 * bytes: Windows-1252 is then {@linkplain #guessed() guessed}, and the user should hear of it.
 *
 * @param guessed whether letters outside ASCII may come out wrong
 */
public record Decoding(Charset charset, boolean guessed) {
  private static final int HEAD = 4096;

  /** Returns the text of a whole file, without a byte-order mark. Line ends stay as they are. */
  public static String text(byte[] bytes) {
    return of(bytes).decode(bytes);
  }

  /** Tells how a whole file is encoded. */
  public static Decoding of(byte[] bytes) {
    try {
      return of(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Tells how a stream is encoded, for which it may be read to its end. */
  public static Decoding of(InputStream bytes) throws IOException {
    InputStream buffered = new BufferedInputStream(bytes, 1 << 16);
    buffered.mark(HEAD);
    Optional<Charset> marked = marked(buffered.readNBytes(HEAD));
    if (marked.isPresent()) {
      return new Decoding(marked.get(), false);
    }
    buffered.reset();
    try {
      new InputStreamReader(buffered, StandardCharsets.UTF_8.newDecoder()).skip(Long.MAX_VALUE);
      return new Decoding(StandardCharsets.UTF_8, false);
    } catch (CharacterCodingException notUtf8) {
      return new Decoding(Charset.forName("windows-1252"), true);
    }
  }

  /**
   * Returns the decoding that a user names.
   *
   * @throws ModelException if there is no such character set
   */
  public static Decoding named(String name) {
    try {
      return new Decoding(Charset.forName(name), false);
    } catch (IllegalArgumentException unknown) {
      throw new ModelException(
          "unknown encoding `"
              + name
              + "`. Give one such as utf-8, utf-16, windows-1251 or shift_jis.");
    }
  }

  /** Returns the text, without a byte-order mark. */
  public String decode(byte[] bytes) {
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns a reader that stands behind any byte-order mark. */
  public Reader reader(InputStream bytes) throws IOException {
    PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = reader.read();
    if (first >= 0 && first != '\uFEFF') {
      reader.unread(first);
    }
    return reader;
  }

  private static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"));
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("fffe") || (zeros[1] > head.length / 8 && zeros[1] > 4 * zeros[0])) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (start.startsWith("feff") || (zeros[0] > head.length / 8 && zeros[0] > 4 * zeros[1])) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }
}
