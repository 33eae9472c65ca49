package io.sojourn.discipline;

import io.sojourn.discipline.Discipline.Customer;
import io.sojourn.discipline.Discipline.Line;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Waiting lines from which a {@link Discipline} can be made. */
public final class Lines {
  private Lines() {}

  /** Returns a line that serves the least first, and equals in the order that they joined it. */
  public static <C extends Customer> Line<C> sorted(Comparator<? super C> order) {
    record Ticket<T>(T holder, long number) {}
    PriorityQueue<Ticket<C>> heap =
        new PriorityQueue<>(
            Comparator.<Ticket<C>, C>comparing(Ticket::holder, order)
                .thenComparingLong(Ticket::number));
    return new Line<>() {
      private long issued;

      @Override
      public void add(C customer) {
        heap.add(new Ticket<>(customer, issued++));
      }

      @Override
      public @Nullable C poll() {
        return heap.isEmpty() ? null : heap.remove().holder();
      }

      @Override
      public void removeIf(Predicate<? super C> gone) {
        heap.removeIf(ticket -> gone.test(ticket.holder()));
      }
    };
  }
}
