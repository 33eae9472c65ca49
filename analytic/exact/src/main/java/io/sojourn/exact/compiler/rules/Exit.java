package io.sojourn.exact.compiler.rules;

import io.sojourn.exact.compiler.state.Customer;
import io.sojourn.exact.compiler.state.Job;
import io.sojourn.exact.compiler.state.Runs;
import io.sojourn.exact.compiler.state.State;
import java.util.List;

/** Where a finished job goes. */
@FunctionalInterface
public interface Exit {
  /** Everybody leaves the system. */
  Exit OUT =
      (move, desk, job) -> {
        move.room(desk).free(job.server());
        release(move, desk, job.members());
      };

  /**
   * Takes a job that is no longer among the busy ones, and frees its server or lets it block that.
   */
  void take(Move move, Desk desk, Job job);

  /** Returns what else it takes to move jobs on. */
  default List<Mechanism> mechanisms() {
    return List.of();
  }

  /** Lets served customers leave the system. */
  static void release(Move move, Desk desk, Runs<Customer> customers) {
    for (Runs.Run<Customer> run : customers) {
      move.tally(Flow.FINISHED, desk, run.item().type(), run.count());
      move.leave(run.item(), State.Fate.SERVED);
    }
  }
}
