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
  public static final Streams NONE = new Streams(0, false);

  private final long key;
  private final boolean random;

  private Streams(long key, boolean random) {
    this.key = key;
    this.random = random;
  }

  /** Returns the streams of a replication. */
  public static Streams of(long seed, long replication) {
    return new Streams(Xoshiro.mix(Xoshiro.mix(seed) + replication), true);
  }

  /** Returns the streams of one part of a model, such as a station. Their names are its own. */
  public Streams part(String name) {
    long hash = key;
    for (int i = 0; i < name.length(); i++) {
      hash = Long.rotateLeft((hash ^ name.charAt(i)) * Xoshiro.GOLDEN, 29);
    }
    return new Streams(Xoshiro.mix(hash), random);
  }

  /** Returns a source's stream, from its start. */
  public RandomGenerator stream(String source) {
    if (!random) {
      return () -> {
        throw new DeclinedException("needs a model in which nothing is left to chance");
      };
    }
    return Xoshiro.seeded(part(source).key);
  }

  /** Returns a sampler of a law on a source's stream. */
  public Sampler sampler(String source, RandomVariable law) {
    return law.sampler(stream(source));
  }
}
