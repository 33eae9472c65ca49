package io.sojourn.random;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** When customers arrive, and how many at a time. Shortle et al., section 2.2. */
public sealed interface ArrivalProcess {
  /**
   * Independent gaps of one law; a Poisson process if that is exponential. The first arrival comes
   * one gap after time 0.
   */
  record Renewal(RandomVariable gap) implements ArrivalProcess {
    /** Checks that the gap is a time with a positive mean. */
    public Renewal {
      Times.checked(gap, "the time between arrivals");
      if (!(gap.mean() > 0 && Double.isFinite(gap.mean()))) {
        throw new ModelException(
            "the mean time between arrivals is "
                + Words.number(gap.mean())
                + ". Give a positive, finite one.");
      }
    }
  }

  /**
   * A renewal process on a clock that runs at a changing rate; Poisson if the gap is exponential.
   *
   * @param gap a law of mean 1
   */
  record Varying(RandomVariable gap, Rate rate) implements ArrivalProcess {
    /** Checks the gap. */
    public Varying {
      Times.checkedWork(gap);
    }
  }

  /** A Poisson process whose rate follows a schedule. */
  record Scheduled(Schedule rates) implements ArrivalProcess {
    /** Checks that somebody arrives. */
    public Scheduled {
      ModelException.check(
          rates.max() > 0,
          "schedule",
          () -> "every rate of the schedule is 0. Let somebody arrive.");
    }
  }

  /** Given instants, in order. */
  record Trace(List<Double> times) implements ArrivalProcess {
    /** Checks that the instants do not decrease. */
    public Trace {
      times = List.copyOf(times);
      ModelException.check(
          !times.isEmpty(), "at", () -> "`at` holds no instant. Give at least one.");
      for (int i = 0; i < times.size(); i++) {
        double earliest = i == 0 ? 0 : times.get(i - 1);
        if (!(times.get(i) >= earliest && Double.isFinite(times.get(i)))) {
          throw new ModelException(
                  "arrival "
                      + (i + 1)
                      + " is at "
                      + Words.number(times.get(i))
                      + ", before "
                      + Words.number(earliest)
                      + ". List the instants in order, from 0 on.")
              .under("at", Integer.toString(i));
        }
      }
    }
  }

  /** A batch of customers at each instant of another process. */
  record Compound(ArrivalProcess instants, RandomVariable size) implements ArrivalProcess {
    /** Checks that the size is a whole number. */
    public Compound {
      ModelException.check(
          !(instants instanceof Compound),
          "batch",
          () -> "the arrivals already come in batches. Give one batch size.");
      ModelException.check(
          Counts.isCount(size) && size.mean() > 0,
          "batch",
          () ->
              "the batch size is "
                  + size
                  + ". Give whole numbers that are not negative, with a mean above 0.");
    }
  }

  /** Returns the process with these independent gaps. */
  static ArrivalProcess renewal(RandomVariable gap) {
    return new Renewal(gap);
  }

  /** Returns the arrivals at these instants. */
  static ArrivalProcess at(double... instants) {
    return new Trace(DoubleStream.of(instants).boxed().toList());
  }

  /** Returns this process with a batch at each instant. */
  default ArrivalProcess inBatches(RandomVariable size) {
    return size.isConstant() && size.mean() == 1 ? this : new Compound(this, size);
  }

  /** Returns the process of the instants alone, without batches. */
  default ArrivalProcess instants() {
    return this;
  }

  /** Returns the law of the batch size, if customers come in batches. */
  default Optional<RandomVariable> batch() {
    return this instanceof Compound compound ? Optional.of(compound.size()) : Optional.empty();
  }

  /** Returns the law of the gaps between instants, if they are independent and alike. */
  default Optional<RandomVariable> gaps() {
    return instants() instanceof Renewal renewal ? Optional.of(renewal.gap()) : Optional.empty();
  }

  /** Returns every law of the process. */
  default List<RandomVariable> laws() {
    Optional<RandomVariable> gap =
        instants() instanceof Varying varying ? Optional.of(varying.gap()) : gaps();
    return Stream.concat(gap.stream(), batch().stream()).toList();
  }

  /** Returns the long-run customers per time unit; empty for a trace or a varying rate. */
  default OptionalDouble meanRate() {
    double size = batch().map(Law::mean).orElse(1.0);
    if (instants() instanceof Renewal renewal) {
      return OptionalDouble.of(size / renewal.gap().mean());
    }
    return instants() instanceof Scheduled scheduled
        ? OptionalDouble.of(size * scheduled.rates().mean())
        : OptionalDouble.empty();
  }
}
