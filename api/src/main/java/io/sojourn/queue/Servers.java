package io.sojourn.queue;

import io.sojourn.error.ModelException;
import io.sojourn.random.Schedule;
import java.util.Comparator;
import java.util.List;

/** The servers of a station. */
public sealed interface Servers {
  /** Returns the most that are ever at work; {@link Integer#MAX_VALUE} if there is no limit. */
  int most();

  /** Returns the work that they can do per time unit, in the long run. */
  double power();

  /** A number of equal servers. */
  record Fixed(int count) implements Servers {
    /** Checks that there is one. */
    public Fixed {
      ModelException.check(
          count >= 1,
          "servers",
          () -> "`servers` is " + count + ". Give 1 or more, or `unlimited`.");
    }

    @Override
    public int most() {
      return count;
    }

    @Override
    public double power() {
      return count;
    }
  }

  /** A server for everybody. */
  record Unlimited() implements Servers {
    @Override
    public int most() {
      return Integer.MAX_VALUE;
    }

    @Override
    public double power() {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Servers with speeds, kept fastest first. The fastest free one is taken, and nobody changes
   * server.
   */
  record Unequal(List<Double> speeds) implements Servers {
    /** Sorts the speeds, and checks that they are positive. */
    public Unequal {
      List<Double> given = speeds;
      ModelException.check(
          !speeds.isEmpty()
              && speeds.stream().allMatch(speed -> speed > 0 && Double.isFinite(speed)),
          "speeds",
          () -> "the speeds are " + given + ". Give a positive one for each server.");
      speeds = speeds.stream().sorted(Comparator.reverseOrder()).toList();
    }

    @Override
    public int most() {
      return speeds.size();
    }

    @Override
    public double power() {
      return speeds.stream().mapToDouble(speed -> speed).sum();
    }
  }

  /**
   * A number that follows a schedule. A service always finishes, and none starts while as many are
   * busy as are scheduled.
   */
  record Scheduled(Schedule counts) implements Servers {
    /** Checks that the counts are whole, and not all 0. */
    public Scheduled {
      ModelException.check(
          counts.max() > 0
              && counts.stretches().stream().allMatch(s -> s.value() == Math.rint(s.value())),
          "schedule",
          () -> "the schedule's counts must be whole numbers, and one of them above 0.");
    }

    @Override
    public int most() {
      return (int) counts.max();
    }

    @Override
    public double power() {
      return counts.mean();
    }
  }
}
