package io.sojourn.error;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in a model or a question, which its author can mend.
 *
 * <p>The message gives the value and a remedy. A model knows nothing of files, so its checks name
 * the {@linkplain #keys() keys} that lead to the mistake, and the reader of a file turns those into
 * a {@linkplain #place() place}.
 */
public class ModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final ArrayList<String> keys = new ArrayList<>();
  private @Nullable Place place;

  /** Creates an error; further lines of the message are remedies. */
  public ModelException(String message) {
    super(message);
  }

  /** Throws an error about a key unless the condition holds. */
  public static void check(boolean condition, String key, Supplier<String> message) {
    if (!condition) {
      throw new ModelException(message.get()).under(key);
    }
  }

  /** Says that the mistake lies under these keys, outermost first; a list's items count from 0. */
  public ModelException under(String... outerKeys) {
    keys.addAll(0, List.of(outerKeys));
    return this;
  }

  /** Says where the mistake stands, unless that is already known. */
  public ModelException at(Place where) {
    if (place == null) {
      place = where;
    }
    return this;
  }

  /** Returns the keys that lead to the mistake, outermost first. */
  public List<String> keys() {
    return List.copyOf(keys);
  }

  /** Returns where the mistake stands, if it came from a file. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
