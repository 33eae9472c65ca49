package io.sojourn.model;

import io.sojourn.plugin.Plugin;
import io.sojourn.spec.Field;
import io.sojourn.spec.Key;
import java.util.List;

/** A kind of model that a file can name with {@code model}. */
public interface ModelKind extends Plugin {
  /** Returns its keys, beside those of every model. */
  List<Key> keys();

  /** Makes the model from a file whose keys have been checked. */
  Model read(Field file);
}
