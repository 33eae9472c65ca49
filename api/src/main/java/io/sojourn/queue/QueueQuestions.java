package io.sojourn.queue;

import static io.sojourn.queue.QueueMeasures.ARRIVAL_RATE;
import static io.sojourn.queue.QueueMeasures.MAX_QUEUE;
import static io.sojourn.queue.QueueMeasures.MAX_WAIT;
import static io.sojourn.queue.QueueMeasures.P_ABANDON;
import static io.sojourn.queue.QueueMeasures.P_BLOCK;
import static io.sojourn.queue.QueueMeasures.P_WAIT;
import static io.sojourn.queue.QueueMeasures.START_RATE;
import static io.sojourn.queue.QueueMeasures.THROUGHPUT;
import static io.sojourn.queue.QueueMeasures.TOTAL_WAIT;
import static io.sojourn.queue.QueueMeasures.UTILIZATION;
import static io.sojourn.queue.QueueMeasures.VOCABULARY;

import io.sojourn.error.ModelException;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What can be asked of one queue, and what is worth showing unasked. */
final class QueueQuestions {
  private QueueQuestions() {}

  static Vocabulary vocabulary(QueueModel queue) {
    Vocabulary.Scopes among =
        Vocabulary.Scopes.among(
            "class",
            queue.classes().stream()
                .map(CustomerClass::name)
                .filter(name -> !name.isEmpty())
                .toList());
    return VOCABULARY.withScopes(
        (name, indices) -> {
          if (!queue.isFinite()
              && Stream.of(MAX_QUEUE, MAX_WAIT, TOTAL_WAIT)
                  .anyMatch(measure -> measure.name().equals(name))) {
            throw new ModelException(
                "`" + name + "` has no long-run value. Add a `horizon`, or ask for a quantile.");
          }
          return among.check(name, indices);
        });
  }

  static List<Question> usual(QueueModel queue) {
    Station station = queue.station();
    List<Question> usual =
        new ArrayList<>(
            queue.has(QueueFeature.UNLIMITED_SERVERS)
                ? List.of(THROUGHPUT)
                : List.of(P_WAIT, UTILIZATION, THROUGHPUT));
    if (station.capacity().isPresent() || station.balking().isPresent()) {
      usual.addAll(List.of(ARRIVAL_RATE, P_BLOCK));
    }
    if (queue.has(QueueFeature.PATIENCE)
        || station.retrial().filter(orbit -> orbit.persistence() < 1).isPresent()) {
      usual.add(P_ABANDON);
    }
    if (queue.has(QueueFeature.THRESHOLD) || queue.has(QueueFeature.SETUP)) {
      usual.add(START_RATE);
    }
    if (queue.has(QueueFeature.ARRIVAL_TRACE) && queue.isFinite()) {
      usual.addAll(List.of(MAX_QUEUE, MAX_WAIT));
    }
    if (queue.classes().size() > 1) {
      queue
          .classes()
          .forEach(c -> queue.usualMeans().forEach(mean -> usual.add(mean.of(c.name()))));
    }
    return usual;
  }
}
