package io.sojourn.spec;

import io.sojourn.error.ModelException;
import io.sojourn.error.Place;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Maps, lists and scalars that remember where they stood, whatever the format of the file. */
public sealed interface Spec extends Serializable {
  /** Returns where this starts. */
  Place place();

  /** One value as it was written, without quotes; empty if nothing was. */
  record Scalar(String text, Place place) implements Spec {}

  /** A list. */
  record Sequence(List<Spec> items, Place place) implements Spec {
    /** Copies the list. */
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** A key, where it stands, and its value. */
  record Entry(String key, Place place, Spec value) implements Serializable {}

  /** Keys and their values, in the order written. */
  record Mapping(List<Entry> entries, Place place) implements Spec {
    /** Refuses a key that stands twice. */
    public Mapping {
      entries = List.copyOf(entries);
      Map<String, Place> seen = new HashMap<>();
      for (Entry entry : entries) {
        Place first = seen.put(entry.key(), entry.place());
        if (first != null) {
          throw new ModelException(
                  "duplicate key `"
                      + entry.key()
                      + "`: it is also on line "
                      + first.line()
                      + ". Keep one of them.")
              .at(entry.place());
        }
      }
    }

    /** Returns a copy in which a key has this value. */
    public Mapping with(String key, Spec value) {
      List<Entry> changed = new ArrayList<>(entries);
      changed.replaceAll(
          entry -> entry.key().equals(key) ? new Entry(key, entry.place(), value) : entry);
      if (child(key).isEmpty()) {
        changed.add(new Entry(key, value.place(), value));
      }
      return new Mapping(changed, place);
    }

    /** Returns a copy without a key. */
    public Mapping without(String key) {
      return new Mapping(
          entries.stream().filter(entry -> !entry.key().equals(key)).toList(), place);
    }
  }

  /** Returns the value of a key in a map, or the item of a list at a position counted from 0. */
  default Optional<Spec> child(String key) {
    if (this instanceof Mapping mapping) {
      for (Entry entry : mapping.entries()) {
        if (entry.key().equals(key)) {
          return Optional.of(entry.value());
        }
      }
    } else if (this instanceof Sequence list && key.matches("\\d{1,9}")) {
      return list.items().stream().skip(Integer.parseInt(key)).findFirst();
    }
    return Optional.empty();
  }

  /** Gives an error the place that its keys lead to from here, or as far as they do lead. */
  default ModelException locate(ModelException error) {
    Spec nearest = this;
    for (String key : error.keys()) {
      nearest = nearest.child(key).orElse(nearest);
    }
    return error.at(nearest.place());
  }
}
