package io.sojourn.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sojourn.experiment.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventListTest {
  private final EventList events = new EventList();
  private final List<Integer> order = new ArrayList<>();

  private Event event(int name, int rank) {
    return new Event(events, rank) {
      @Override
      protected void happen() {
        order.add(name);
      }
    };
  }

  @Test
  void settingTheClockBackKeepsPendingEventsAndRestoresItsDigits() {
    EventList events = new EventList();
    List<Double> readings = new ArrayList<>();
    events.after(1e17 + 32_000, () -> readings.add(events.now()));
    events.runTo(1e17 - 1e6);
    events.rewind();
    events.after(0.1, () -> readings.add(events.now()));
    events.runTo(Double.POSITIVE_INFINITY);
    assertThat(readings).containsExactly(0.1, 1_032_000.0);
    assertThat(events.origin()).isEqualTo(1e17 - 1e6);
  }

  @Test
  void eventsThatAreMovedAndCancelledHappenInTheOrderOfASortedMap() {
    RandomGenerator random = Streams.of(1, 0).stream("plans");
    List<Event> all = IntStream.range(0, 300).mapToObj(i -> event(i, 0)).toList();
    TreeMap<Double, Integer> expected = new TreeMap<>();
    for (int round = 0; round < 20_000; round++) {
      int name = random.nextInt(Math.min(all.size(), 1 + round / 10));
      expected.remove(all.get(name).time());
      if (random.nextInt(4) == 0) {
        all.get(name).cancel();
      } else {
        all.get(name).scheduleIn(random.nextExponential());
        expected.put(all.get(name).time(), name);
      }
      if (round % 3 == 0 && events.step()) {
        Map.Entry<Double, Integer> first = expected.pollFirstEntry();
        assertThat(Map.entry(events.now(), order.remove(0))).isEqualTo(first);
      }
    }
    assertThat(events.nextTime()).isEqualTo(expected.firstKey());
  }

  @Test
  void theRankDecidesBetweenTimesThatDifferByRounding() {
    event(1, 1).scheduleAt(0.3);
    event(0, 0).scheduleAt(0.1 + 0.2);
    events.runTo(0.3);
    assertThat(order).containsExactly(0, 1);
  }

  @Test
  void anActionCanPlanTheNext() {
    events.after(1, () -> events.after(2, () -> order.add((int) events.now())));
    events.after(11, () -> order.add(-1));
    events.runTo(10);
    assertThat(order).containsExactly(3);
    assertThat(events.now()).isEqualTo(10);
  }

  @Test
  void thePastAndNaNAreRefused() {
    events.runTo(5);
    assertThatThrownBy(() -> event(0, 0).scheduleAt(4))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> events.after(Double.NaN, () -> {}))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
