package io.sojourn.model;

/**
 * Something about a model that a method must take into account. Equal features are equal values.
 */
public interface Feature {
  /** Returns words that complete "does not handle ...". */
  String description();
}
