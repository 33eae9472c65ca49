package io.sojourn.queue;

import io.sojourn.queue.Discipline.Customer;
import io.sojourn.queue.Discipline.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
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
    };
  }

  /** First come, first served: within each class, or over all of them. */
  static <C extends Customer> Line<C> byClass(boolean apart) {
    List<ArrayDeque<C>> queues = new ArrayList<>();
    return new Line<>() {
      @Override
      public void add(C customer) {
        queueOf(customer).addLast(customer);
      }

      @Override
      public void putBack(C customer) {
        queueOf(customer).addFirst(customer);
      }

      @Override
      public @Nullable C poll() {
        for (int i = 0; i < queues.size(); i++) {
          if (!queues.get(i).isEmpty()) {
            return queues.get(i).removeFirst();
          }
        }
        return null;
      }

      private ArrayDeque<C> queueOf(C customer) {
        int index = apart ? customer.classIndex() : 0;
        while (queues.size() <= index) {
          queues.add(new ArrayDeque<>());
        }
        return queues.get(index);
      }
    };
  }

  static <C extends Customer> Line<C> stack() {
    Deque<C> stack = new ArrayDeque<>();
    return new Line<>() {
      @Override
      public void add(C customer) {
        stack.push(customer);
      }

      @Override
      public @Nullable C poll() {
        return stack.poll();
      }
    };
  }

  static <C extends Customer> Line<C> drawn(RandomGenerator random) {
    List<C> waiting = new ArrayList<>();
    return new Line<>() {
      @Override
      public void add(C customer) {
        waiting.add(customer);
      }

      @Override
      public @Nullable C poll() {
        if (waiting.isEmpty()) {
          return null;
        }
        Collections.swap(waiting, random.nextInt(waiting.size()), waiting.size() - 1);
        return waiting.remove(waiting.size() - 1);
      }
    };
  }
}
