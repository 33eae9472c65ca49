package io.sojourn.app.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Locale;

/** Output could not be written. The run ends with {@link Command#FAILURE}. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutputException(String target, IOException cause) {
    super("cannot write to " + target + ": " + reason(cause) + ".", cause);
  }

  /** Tells whether the reader has left, as {@code head} does. That needs no message. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("broken pipe");
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : cause.getMessage());
  }
}
