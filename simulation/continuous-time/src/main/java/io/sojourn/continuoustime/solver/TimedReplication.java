package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.observation.Snapshots;
import io.sojourn.continuoustime.observation.Subject;
import io.sojourn.continuoustime.observation.Tagged;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Replication;
import io.sojourn.experiment.Run;
import io.sojourn.experiment.Simulation;
import io.sojourn.question.Epoch;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A replication for questions about given times and customers. It ends when all are observed. */
final class TimedReplication implements Replication {
  /** A customer who is still there after so many events may never leave. */
  private static final long MOST_EVENTS = Simulation.USUAL_CAP;

  private final Plant plant;
  private final Driver driver;
  private final List<Appointment> appointments = new ArrayList<>();
  private final List<Tagged> tags = new ArrayList<>();

  private record Appointment(double time, Runnable action) {}

  /**
   * The subjects are in order of time. If one needs a customer to be sent, all need the same one.
   */
  TimedReplication(Plant plant, List<Subject> subjects, Run run) {
    this.plant = plant;
    this.driver = new Driver(plant, EventList.LAST_RANK, run::checkCancelled);
    for (int i = 0; i < subjects.size(); i++) {
      Subject subject = subjects.get(i);
      Epoch epoch = subject.question.epoch();
      if (epoch.type() == Epoch.Type.AT && !needsProbe(subject)) {
        appointments.add(
            new Appointment(epoch.value(), Snapshots.of(subject, run.tallies().get(i), plant)));
      } else {
        Tagged tag =
            new Tagged(
                subject,
                run.tallies().get(i),
                plant,
                needsProbe(subject) ? Double.POSITIVE_INFINITY : epoch.value());
        plant.view(subject.scope).observe(tag);
        tags.add(tag);
      }
    }
    if (needsProbe(subjects.get(0))) {
      List<Plant.Entry> entries = plant.entries(subjects.get(0).scope);
      if (entries.isEmpty()) {
        throw new DeclinedException(
            "has no arrivals there, as the network is closed; name a station");
      }
      RandomGenerator random = run.streams().stream("way in");
      appointments.add(
          new Appointment(
              subjects.get(0).question.epoch().value(),
              () -> Tagged.followAllOf(tags, pick(entries, random).send())));
    }
    plant.start(false);
  }

  /**
   * Tells whether a question is about a customer who arrives at a given time, and so has to be
   * sent.
   */
  static boolean needsProbe(Subject subject) {
    return subject.question.epoch().type() == Epoch.Type.AT && Tagged.isAboutCustomer(subject);
  }

  @Override
  public long runTo(double time) {
    for (Appointment appointment : appointments) {
      driver.runTo(appointment.time(), null);
      appointment.action().run();
    }
    driver.runOut(this::isDone, null);
    return plant.site.effort();
  }

  private boolean isDone() {
    while (!tags.isEmpty() && tags.get(tags.size() - 1).isDone()) {
      tags.remove(tags.size() - 1);
    }
    if (!tags.isEmpty() && plant.site.effort() > MOST_EVENTS / 4) {
      throw new DeclinedException("did not see that customer leave within its cap on events");
    }
    return tags.isEmpty() || (!plant.inlets.isEmpty() && plant.isOver());
  }

  /** Picks in proportion to the present rates, or evenly if all are 0. */
  private static Plant.Entry pick(List<Plant.Entry> entries, RandomGenerator random) {
    if (entries.size() == 1) {
      return entries.get(0);
    }
    double left =
        random.nextDouble()
            * entries.stream().mapToDouble(entry -> entry.rate().getAsDouble()).sum();
    for (Plant.Entry entry : entries) {
      left -= entry.rate().getAsDouble();
      if (left < 0) {
        return entry;
      }
    }
    return entries.get(random.nextInt(entries.size()));
  }
}
