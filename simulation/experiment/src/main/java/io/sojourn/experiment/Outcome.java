package io.sojourn.experiment;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What an {@link Assignment} observed. It is plain data, and can be sent back from another machine.
 */
public final class Outcome implements Serializable {
  private static final long serialVersionUID = 1;

  /** One list of tallies, or one for each batch. */
  final ArrayList<List<Tally>> samples = new ArrayList<>();

  /** The mean level in each segment of the first replication. */
  final ArrayList<double[]> levels = new ArrayList<>();

  long events;
  long replications;
  double measured;

  Outcome() {}

  /** Moves the observations out of the tallies. */
  void take(List<Tally> tallies, boolean apart) {
    if (apart || samples.isEmpty()) {
      samples.add(tallies.stream().map(Tally::emptyCopy).toList());
    }
    Tally.mergeAll(samples.get(samples.size() - 1), tallies);
    tallies.forEach(Tally::clear);
  }
}
