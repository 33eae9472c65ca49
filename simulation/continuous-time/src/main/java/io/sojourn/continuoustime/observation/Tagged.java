package io.sojourn.continuoustime.observation;

import io.sojourn.continuoustime.plant.Plant;
import io.sojourn.continuoustime.plant.View;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Observer;
import io.sojourn.events.EventList;
import io.sojourn.experiment.Tally;
import io.sojourn.queue.QueueMeasures;
import io.sojourn.solver.DeclinedException;
import org.jspecify.annotations.Nullable;

/**
 * Follows one customer, picked by its number or sent at a given time, and observes one question on
 * it.
 */
public final class Tagged implements Observer {
  private final Subject subject;
  private final Tally tally;
  private final EventList clock;
  private double toCome;
  private @Nullable Job followed;
  private boolean done;

  /**
   * Follows the arrival with this number; with infinity, none until {@link #pickNext}.
   *
   * @throws DeclinedException if the question is not about a customer
   */
  public Tagged(Subject subject, Tally tally, Plant plant, double number) {
    if (!isAboutCustomer(subject)) {
      throw new DeclinedException("gives it only as an average over time");
    }
    needLaws(plant.view(subject.scope));
    this.subject = subject;
    this.tally = tally;
    this.clock = plant.site.events;
    this.toCome = number;
  }

  public static boolean isAboutCustomer(Subject subject) {
    return subject.occasion == Subject.Occasion.CUSTOMER || isBlocking(subject);
  }

  static void needLaws(View view) {
    if (!view.hasLaws()) {
      throw new DeclinedException(
          "gives only the mean time of a closed job, where `visits` or changes of class leave open what its cycle is");
    }
  }

  public void pickNext() {
    toCome = 1;
  }

  public boolean isDone() {
    return done;
  }

  /** Stops waiting for a customer who has not come. */
  public void expectNobody() {
    done |= followed == null;
  }

  @Override
  public void arrived(Job job, boolean admitted) {
    if (--toCome != 0 || done) {
      return;
    }
    if (isBlocking(subject)) {
      tally.add(admitted ? 0 : 1);
    }
    done = !admitted || isBlocking(subject);
    followed = job;
  }

  @Override
  public void left(Job job) {
    if (job == followed && !done) {
      tally.add(subject.ofCustomer().applyAsDouble(new Visit().of(job, clock)));
      done = true;
    }
  }

  private static boolean isBlocking(Subject subject) {
    return subject.plainName().equals(QueueMeasures.P_BLOCK.name());
  }
}
