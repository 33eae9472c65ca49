package io.sojourn.exact.compiler.state;

import java.util.Comparator;
import java.util.function.ToIntFunction;

/**
 * A server with the customer, batch or lot that it holds.
 *
 * @param members those who are not finished; the first one's service time is running
 * @param done the finished members of a lot that leaves together
 */
public record Job(
    Server server, Runs<Customer> members, Runs<Customer> done, Task task, int phase) {
  public static final Comparator<Job> ORDER =
      Comparator.comparing(Job::members, Runs.ordered(Customer.ORDER))
          .thenComparing(Job::task)
          .thenComparingInt(Job::phase)
          .thenComparing(Job::server, Server.ORDER)
          .thenComparing(Job::done, Runs.ordered(Customer.ORDER));

  public Customer head() {
    return members.first();
  }

  public Job in(Task next, int nextPhase) {
    return new Job(server, members, done, next, nextPhase);
  }

  public Job on(Server other) {
    return new Job(other, members, done, task, phase);
  }

  public Job with(Runs<Customer> unfinished, Runs<Customer> finished) {
    return new Job(server, unfinished, finished, task, phase);
  }

  /** Returns the sum of a value over all who are here. */
  public int sum(ToIntFunction<Customer> value) {
    return members.sum(value) + done.sum(value);
  }
}
