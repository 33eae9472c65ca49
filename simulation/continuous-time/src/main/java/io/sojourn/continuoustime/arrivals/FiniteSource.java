package io.sojourn.continuoustime.arrivals;

import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Part;
import io.sojourn.continuoustime.station.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Units that operate until they fail and come to the station. Poisson failures of all units merge
 * into one feed. Otherwise each operating unit has its own, which starts afresh when the unit does.
 */
public final class FiniteSource implements Part {
  private final List<Feeds> classes;
  private final IntSupplier wanted;
  private final boolean paced;
  private final List<Unit> units = new ArrayList<>();

  /** The first so many of the units operate. */
  private int operating;

  private @Nullable Unit failing;

  private FiniteSource(List<Feeds> classes, IntSupplier wanted) {
    this.classes = classes;
    this.wanted = wanted;
    this.paced = classes.stream().anyMatch(Feeds::dependsOnCount);
  }

  /** Starts the failures of all classes, which draw on the same units. */
  public static void start(Node node, List<Feeds> classes, int population, int spares) {
    IntSupplier outside =
        () -> (int) Math.min(Integer.MAX_VALUE, (long) population + spares - node.present());
    IntSupplier operating = () -> Math.min(population, outside.getAsInt());
    classes.forEach(feeds -> feeds.inlet().limit(outside, false));
    if (classes.stream().allMatch(Feeds::isPoisson)) {
      for (Feeds feeds : classes) {
        Feed feed = feeds.merged(operating);
        node.add(Part.onCountChange(feed::replan));
        feed.start();
      }
    } else {
      Site.requireRoomFor(population);
      FiniteSource source = new FiniteSource(classes, operating);
      node.add(source);
      source.adjust();
    }
  }

  @Override
  public void entered(Job job) {
    if (failing != null && failing.position < operating) {
      stop(failing);
    }
    failing = null;
    adjust();
  }

  @Override
  public void left(Job job) {
    adjust();
  }

  private void adjust() {
    while (operating > wanted.getAsInt()) {
      stop(units.get(operating - 1));
    }
    for (int i = 0; paced && i < operating; i++) {
      units.get(i).feeds.forEach(Feed::replan);
    }
    for (; operating < wanted.getAsInt(); operating++) {
      if (operating == units.size()) {
        units.add(new Unit(operating));
      }
      units.get(operating).feeds.forEach(Feed::start);
    }
  }

  private void stop(Unit unit) {
    unit.feeds.forEach(Feed::cancel);
    Unit last = units.get(--operating);
    Collections.swap(units, unit.position, operating);
    last.position = unit.position;
    unit.position = operating;
  }

  private final class Unit {
    private final List<Feed> feeds = classes.stream().map(Feeds::single).toList();
    private int position;

    Unit(int position) {
      this.position = position;
      feeds.forEach(feed -> feed.onArrival = () -> failing = this);
    }
  }
}
