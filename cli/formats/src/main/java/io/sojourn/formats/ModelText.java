package io.sojourn.formats;

import io.sojourn.spec.Spec;

/** Gives way to {@link ModelFiles#text}. */
public final class ModelText {
  private ModelText() {}

  /** Returns the text. */
  public static String of(Spec.Mapping model) {
    return ModelFiles.text(model);
  }
}
