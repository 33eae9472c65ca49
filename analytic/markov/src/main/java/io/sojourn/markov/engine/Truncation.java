package io.sojourn.markov.engine;

import io.sojourn.solver.DeclinedException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Solves a chain without end by cutting it off ever further out, until the answer no longer moves.
 *
 * <p>The cut doubles each time. Where the tail is geometric that squares the error, so the last
 * answer is far better than the test that it passed. No cut can see what the rules do far beyond
 * it: the caller must know that the chain is stable.
 */
public final class Truncation {
  private static final double TOLERANCE = 1e-9;
  private static final double NEGLIGIBLE = 1e-30;
  private static final int FIRST_CUT = 16;
  private static final int LAST_CUT = 1 << 24;

  private Truncation() {}

  /** Returns the rules without the moves to states above a level. */
  public static Rules cut(Rules rules, ToIntFunction<int[]> level, int cut) {
    return (state, moves) ->
        rules.from(
            state,
            (target, rate) -> {
              if (level.applyAsInt(target) <= cut) {
                moves.to(target, rate);
              }
            });
  }

  /**
   * Doubles a cut until some values agree with those at the cut before, to nine digits.
   *
   * @param watched the values of a result; NaN says that the cut is still too near
   */
  public static <T> T settle(
      IntFunction<T> solveCutAt, int firstCut, Function<T, double[]> watched) {
    double[] before = {Double.NaN};
    for (long cut = Math.max(1, firstCut);
        cut <= Math.max(LAST_CUT, Math.min(4L * firstCut, Integer.MAX_VALUE));
        cut *= 2) {
      T result = solveCutAt.apply((int) cut);
      double[] now = watched.apply(result);
      if (agree(before, now)) {
        return result;
      }
      before = now;
    }
    throw new DeclinedException("does not settle however far out the chain is cut");
  }

  /** Like {@link #settle}, for a long-run law. */
  public static Solution solve(
      IntFunction<Solution> solveCutAt, int firstCut, Function<Solution, double[]> watched) {
    Solution last = settle(solveCutAt, firstCut, watched);
    return new Solution(
        last,
        "growing truncation and " + last.method(),
        last.states(),
        Math.max(last.error(), TOLERANCE));
  }

  /** Returns the long-run law, cut where the first two moments of the level have settled. */
  public static Solution stationary(
      Rules rules, StateLaw start, ToIntFunction<int[]> level, Budget budget) {
    int[] highest = {0};
    start.forEach((state, weight) -> highest[0] = Math.max(highest[0], level.applyAsInt(state)));
    int[] latest = {0};
    return solve(
        cut -> {
          latest[0] = cut;
          return Stationary.of(Chain.explore(cut(rules, level, cut), start, budget), budget);
        },
        highest[0] + FIRST_CUT,
        law ->
            new double[] {
              law.mean(level::applyAsInt),
              law.mean(state -> Math.pow(level.applyAsInt(state), 2)),
              overflow(rules, law, level, latest[0]) < TOLERANCE ? 0 : Double.NaN
            });
  }

  /** Returns the probability of the states that a cut deprives of a move. */
  public static double overflow(Rules rules, StateLaw law, ToIntFunction<int[]> level, int cut) {
    return law.probability(
        state -> {
          boolean[] deprived = {false};
          rules.from(
              state, (target, rate) -> deprived[0] |= rate > 0 && level.applyAsInt(target) > cut);
          return deprived[0];
        });
  }

  private static boolean agree(double[] before, double[] now) {
    return before.length == now.length
        && IntStream.range(0, now.length)
            .allMatch(
                i ->
                    before[i] == now[i]
                        || Math.abs(before[i] - now[i])
                            <= TOLERANCE * Math.min(Math.abs(before[i]), Math.abs(now[i]))
                                + NEGLIGIBLE);
  }
}
