package io.sojourn.discipline.builtin;

import io.sojourn.discipline.Discipline.Customer;
import io.sojourn.discipline.Discipline.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The waiting lines that need no sorting. */
final class PlainLines {
  private PlainLines() {}

  static <C extends Customer> Line<C> firstCome() {
    ArrayDeque<C> queue = new ArrayDeque<>();
    return new Line<>() {
      @Override
      public void add(C customer) {
        queue.addLast(customer);
      }

      @Override
      public @Nullable C poll() {
        return queue.pollFirst();
      }

      @Override
      public void removeIf(Predicate<? super C> gone) {
        queue.removeIf(gone);
      }
    };
  }

  /** By class, and first come, first served within each. */
  static <C extends Customer> Line<C> byClass() {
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

      @Override
      public void removeIf(Predicate<? super C> gone) {
        queues.forEach(queue -> queue.removeIf(gone));
      }

      private ArrayDeque<C> queueOf(C customer) {
        int index = customer.classIndex();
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

      @Override
      public void removeIf(Predicate<? super C> gone) {
        stack.removeIf(gone);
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

      @Override
      public void removeIf(Predicate<? super C> gone) {
        waiting.removeIf(gone);
      }
    };
  }
}
