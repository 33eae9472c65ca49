package io.sojourn.continuoustime.solver;

import io.sojourn.continuoustime.arrivals.Inlet;
import io.sojourn.continuoustime.observation.Snapshots;
import io.sojourn.continuoustime.observation.Subject;
import io.sojourn.continuoustime.observation.Tagged;
import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.station.Account;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Replication;
import io.sojourn.experiment.Run;
import io.sojourn.experiment.Simulation;
import io.sojourn.question.Epoch;
import io.sojourn.solver.DeclinedException;
import java.util.ArrayList;
import java.util.List;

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
    this.driver = new Driver(plant, run::checkCancelled);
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
      Inlet inlet = inletOf(subjects.get(0), plant);
      appointments.add(
          new Appointment(subjects.get(0).question.epoch().value(), () -> send(inlet)));
    }
    plant.start();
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
      driver.runTo(appointment.time(), EventList.LAST_RANK, null);
      appointment.action().run();
    }
    driver.runOut(this::isDone, null);
    return plant.site.events.fired();
  }

  private boolean isDone() {
    while (!tags.isEmpty() && tags.get(tags.size() - 1).isDone()) {
      tags.remove(tags.size() - 1);
    }
    if (!tags.isEmpty() && plant.site.events.fired() > MOST_EVENTS / 4) {
      throw new DeclinedException("did not see that customer leave within its cap on events");
    }
    return tags.isEmpty() || (!plant.inlets.isEmpty() && plant.isOver());
  }

  private void send(Inlet inlet) {
    tags.forEach(Tagged::pickNext);
    inlet.deliver();
    tags.forEach(Tagged::expectNobody);
  }

  private static Inlet inletOf(Subject subject, Plant plant) {
    List<Account> accounts = plant.view(subject.scope).customers();
    List<Inlet> inlets =
        plant.inlets.stream().filter(inlet -> accounts.stream().anyMatch(inlet::feeds)).toList();
    if (inlets.size() != 1 || !inlets.get(0).takesProbes()) {
      throw new DeclinedException(
          "can send a customer at that time only from outside, in one named class that comes singly and has a law of service");
    }
    return inlets.get(0);
  }
}
