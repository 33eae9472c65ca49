package io.sojourn.experiment;

import io.sojourn.random.RandomVariable;
import io.sojourn.random.Sampler;
import io.sojourn.solver.DeclinedException;
import java.util.random.RandomGenerator;

/**
 * The random numbers of one replication: a stream for each source of randomness.
 *
 * <p>A stream depends on the seed, the replication and its name, and on nothing else. So results do
 * not depend on threads, and two models that name their sources alike get common random numbers
 * (Shortle et al., section 9.3.4).
 */
public final class Streams {
  /** Streams for an exact replay: any draw from them throws a {@link DeclinedException}. */
  public static final Streams NONE = new Streams(0, Mode.REFUSING);

  private final long key;
  private final Mode mode;

  enum Mode {
    PLAIN,
    INVERTED,
    MIRRORED,
    REFUSING
  }

  private Streams(long key, Mode mode) {
    this.key = key;
    this.mode = mode;
  }

  /** Returns the streams of a replication. */
  public static Streams of(long seed, long replication) {
    return new Streams(Xoshiro.mix(Xoshiro.mix(seed) + replication), Mode.PLAIN);
  }

  /** Returns the streams of one part of a model, such as a station. Their names are its own. */
  public Streams part(String name) {
    long hash = key;
    for (int i = 0; i < name.length(); i++) {
      hash = Long.rotateLeft((hash ^ name.charAt(i)) * Xoshiro.GOLDEN, 29);
    }
    return new Streams(Xoshiro.mix(hash), mode);
  }

  /** Returns a source's stream, from its start. */
  public RandomGenerator stream(String source) {
    if (mode == Mode.REFUSING) {
      return () -> {
        throw new DeclinedException("needs a model in which nothing is left to chance");
      };
    }
    Xoshiro random = Xoshiro.seeded(part(source).key);
    return mode == Mode.MIRRORED ? () -> ~random.nextLong() : random;
  }

  /** Returns a sampler of a law on a source's stream. */
  public Sampler sampler(String source, RandomVariable law) {
    RandomGenerator random = stream(source);
    if (mode == Mode.INVERTED || mode == Mode.MIRRORED) {
      return () -> law.quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52);
    }
    return law.sampler(random);
  }

  Streams in(Mode other) {
    return new Streams(key, other);
  }
}
