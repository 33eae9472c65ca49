package io.sojourn.textbook.vanforeest;

import io.sojourn.approximate.EffectiveService;
import io.sojourn.approximate.TwoMoments;
import io.sojourn.distributions.Exponential;
import io.sojourn.queue.Breakdowns;
import io.sojourn.textbook.Worksheet;

/** Failures as a longer and more variable service, and two stations in tandem. */
public final class Chapter6 {
  private Chapter6() {}

  /** Prints the results. */
  public static void main(String[] args) {
    System.out.print(work());
  }

  static Worksheet work() {
    Worksheet sheet = new Worksheet();

    // In hours: jobs of ten minutes, a failure every three hours, repairs of half an hour.
    Breakdowns failures =
        new Breakdowns(Exponential.withMean(3), Exponential.withMean(0.5), Breakdowns.When.BUSY);
    EffectiveService job = new EffectiveService(1 / 6.0, 0).withBreakdowns(failures);
    TwoMoments first = new TwoMoments(4, 1, job.mean(), job.scv(), 1);
    sheet.add("effective service time", job.mean());
    sheet.add("wait at the first station", first.sakasegawa());

    TwoMoments second = new TwoMoments(4, first.departureScv(), 0.2, 0, 1);
    sheet.add("wait at the second station", second.sakasegawa());
    return sheet;
  }
}
