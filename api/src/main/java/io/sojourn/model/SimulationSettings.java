package io.sojourn.model;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How a model is to be simulated. What is left empty is chosen during the run.
 *
 * @param warmUp model time left out at the start of each replication
 * @param length model time of each replication
 * @param precision the relative half-width to stop at
 */
public record SimulationSettings(
    long seed,
    OptionalInt replications,
    OptionalDouble warmUp,
    OptionalDouble length,
    double precision) {
  /** Seed 1, and a run until the half-widths are 1%. */
  public static final SimulationSettings DEFAULT =
      new SimulationSettings(
          1, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0.01);

  /** Checks the values. */
  public SimulationSettings {
    ModelException.check(
        replications.orElse(1) >= 1,
        "replications",
        () -> "`replications` is " + replications.orElse(1) + ". Give 1 or more.");
    ModelException.check(
        warmUp.orElse(0) >= 0 && Double.isFinite(warmUp.orElse(0)),
        "warm_up",
        () -> "`warm_up` is " + Words.number(warmUp.orElse(0)) + ". Give 0 or more.");
    ModelException.check(
        length.orElse(1) > 0 && Double.isFinite(length.orElse(1)),
        "length",
        () -> "`length` is " + Words.number(length.orElse(1)) + ". Give a positive time.");
    ModelException.check(
        precision > 0 && precision < 1,
        "precision",
        () ->
            "`precision` is "
                + Words.number(precision)
                + ". Give a share between 0 and 1, such as 1%.");
  }

  /** Returns these settings with another seed. */
  public SimulationSettings withSeed(long value) {
    return new SimulationSettings(value, replications, warmUp, length, precision);
  }

  /** Returns these settings with a number of replications. */
  public SimulationSettings withReplications(int count) {
    return new SimulationSettings(seed, OptionalInt.of(count), warmUp, length, precision);
  }

  /** Returns these settings with a warm-up. */
  public SimulationSettings withWarmUp(double time) {
    return new SimulationSettings(seed, replications, OptionalDouble.of(time), length, precision);
  }

  /** Returns these settings with a length. */
  public SimulationSettings withLength(double time) {
    return new SimulationSettings(seed, replications, warmUp, OptionalDouble.of(time), precision);
  }

  /** Returns these settings with another precision. */
  public SimulationSettings withPrecision(double share) {
    return new SimulationSettings(seed, replications, warmUp, length, share);
  }
}
