package io.sojourn.textbook.vanforeest;

import io.sojourn.events.EventList;
import io.sojourn.events.JobLedger;
import io.sojourn.textbook.Worksheet;
import java.util.ArrayList;
import java.util.List;

/** A sample path from recorded times, and a simulation of one's own on the event list. */
public final class Chapter3 {
  private Chapter3() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    double[] arrivals = {1, 2, 3.5, 4, 9};
    double[] services = {4, 3, 2, 1, 2.5};
    JobLedger ledger = JobLedger.of(arrivals, services);
    sheet.add("jobs present at time 6", ledger.number(6));
    sheet.add("virtual wait at time 6", ledger.workload(6));

    // The same jobs with a server each: an arrival schedules its own departure.
    EventList events = new EventList();
    List<Double> departures = new ArrayList<>();
    for (int job = 0; job < arrivals.length; job++) {
      double service = services[job];
      events.after(arrivals[job], () -> events.after(service, () -> departures.add(events.now())));
    }
    events.runTo(6);
    sheet.add("jobs gone by time 6, had none waited", departures.size());
    return sheet;
  }
}
