package io.sojourn.experiment;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Threads that each take the next assignment. A failure is that of the first assignment to fail,
 * whichever thread had it.
 */
record LocalRunner(int threads) implements Runner {
  @Override
  public List<Outcome> run(Simulation simulation, List<Assignment> assignments, Watch watch) {
    int count = assignments.size();
    Outcome[] outcomes = new Outcome[count];
    @Nullable RuntimeException[] failures = new RuntimeException[count];
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              outcomes[i] = assignments.get(i).perform(simulation, watch);
            } catch (RuntimeException failure) {
              failures[i] = failure;
              next.set(count);
            }
          }
        };
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(threads, count))
            .mapToObj(i -> CompletableFuture.runAsync(worker, LocalRunner::spawn))
            .toList();
    worker.run();
    others.forEach(CompletableFuture::join);
    for (RuntimeException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
    return List.of(outcomes);
  }

  private static void spawn(Runnable work) {
    Thread thread = new Thread(work, "sojourn-replications");
    thread.setDaemon(true);
    thread.start();
  }
}
