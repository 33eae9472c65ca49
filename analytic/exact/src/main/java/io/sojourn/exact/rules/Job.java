package io.sojourn.exact.rules;

import java.util.Comparator;

/**
 * A server with the customer, batch or lot that it holds.
 *
 * @param members those who are not finished; the first one's service time is running
 * @param done the finished members of a lot that leaves together
 */
record Job(Server server, Runs<Customer> members, Runs<Customer> done, Task task, int phase) {
  static final Comparator<Job> ORDER =
      Comparator.comparing(Job::members, Runs.ordered(Customer.ORDER))
          .thenComparing(Job::task)
          .thenComparingInt(Job::phase)
          .thenComparing(Job::server, Server.ORDER)
          .thenComparing(Job::done, Runs.ordered(Customer.ORDER));

  Customer head() {
    return members.first();
  }

  Job in(Task next, int nextPhase) {
    return new Job(server, members, done, next, nextPhase);
  }

  Job on(Server other) {
    return new Job(other, members, done, task, phase);
  }

  Job with(Runs<Customer> unfinished, Runs<Customer> finished) {
    return new Job(server, unfinished, finished, task, phase);
  }

  /** Returns the sum of a value over all who are here. */
  int sum(java.util.function.ToIntFunction<Customer> value) {
    return members.sum(value) + done.sum(value);
  }
}
