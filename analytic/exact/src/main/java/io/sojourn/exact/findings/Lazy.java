package io.sojourn.exact.findings;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made when it is first needed, and then kept. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<? extends T> maker;
  private Optional<T> made = Optional.empty();

  /** Keeps the maker for later. */
  public Lazy(Supplier<? extends T> maker) {
    this.maker = maker;
  }

  @Override
  public T get() {
    if (made.isEmpty()) {
      made = Optional.of(maker.get());
    }
    return made.get();
  }
}
