package io.sojourn.spec;

import io.sojourn.plugin.Plugin;
import java.util.List;

/** What may stand behind a key. The shapes that many keys share are in {@link Shapes}. */
public sealed interface Shape {
  /** One value. */
  enum Value implements Shape {
    /** A number, or an expression. */
    NUMBER,
    /** Free text or a name. */
    TEXT,
    /** True or false. */
    FLAG
  }

  /** One of some words. */
  record Choice(List<String> words) implements Shape {}

  /** The name of an installed plugin. */
  record PluginName(Class<? extends Plugin> service) implements Shape {}

  /** A constant, or a map with the keys of an installed distribution and these further ones. */
  record Distribution(List<Key> further) implements Shape {}

  /** A map with these keys. */
  record Group(List<Key> keys) implements Shape {}

  /** A list. */
  record ListOf(Shape item) implements Shape {}

  /** A map whose keys are names that the user chooses. */
  record MapOf(Shape value) implements Shape {}

  /** Whichever of these fits. */
  record Either(List<Shape> shapes) implements Shape {}
}
