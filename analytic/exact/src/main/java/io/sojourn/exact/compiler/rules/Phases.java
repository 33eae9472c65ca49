package io.sojourn.exact.compiler.rules;

import io.sojourn.random.PhaseForm;
import io.sojourn.random.RandomVariable;
import io.sojourn.solver.DeclinedException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A phase-type time as a source of events. Shortle et al., section 4.3.2. */
public final class Phases {
  /** A law with less variability than this has too many phases for any chain. */
  private static final double LEAST_SCV = 1.0 / 2000;

  private final PhaseForm form;
  private final double[] initial;
  private final int[][] successors;

  private Phases(PhaseForm form) {
    this.form = form;
    int size = form.size();
    initial = IntStream.range(0, size).mapToDouble(form::initial).toArray();
    successors = new int[size][];
    Arrays.setAll(
        successors,
        from -> IntStream.range(0, size).filter(to -> form.rate(from, to) > 0).toArray());
  }

  /** Returns the phases of a law, or declines with what it is the law of. */
  public static Phases of(RandomVariable law, String what) {
    Optional<PhaseForm> form = law.scv() < LEAST_SCV ? Optional.empty() : law.phases();
    if (form.isEmpty()) {
      throw new DeclinedException("needs a phase-type law of at most 2000 phases for " + what);
    }
    return new Phases(
        law.isExponential()
            ? PhaseForm.of(new double[] {1}, new double[][] {{-1 / law.mean()}})
            : form.get());
  }

  public int size() {
    return initial.length;
  }

  /** Tells whether the first phase is always the same. */
  public boolean hasOneStart() {
    return Arrays.stream(initial).filter(share -> share > 0).count() == 1;
  }

  /** Draws the first phase. */
  public int start(Move move) {
    return move.choose(initial);
  }

  /**
   * Adds what can happen in a phase.
   *
   * @param speed a factor on every rate, such as the number of servers in that phase
   */
  public void run(
      int phase, double speed, Events events, ObjIntConsumer<Move> changed, Consumer<Move> ended) {
    for (int next : successors[phase]) {
      events.add(speed * form.rate(phase, next), move -> changed.accept(move, next));
    }
    events.add(speed * form.exitRate(phase), ended);
  }
}
