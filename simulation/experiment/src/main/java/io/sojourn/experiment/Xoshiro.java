package io.sojourn.experiment;

import java.util.random.RandomGenerator;

/**
 * Blackman and Vigna's xoshiro256++. Its period of 2^256 - 1 makes it safe to start each stream at
 * a hashed place. The JDK has it only behind a factory that costs more than a short replication.
 */
final class Xoshiro implements RandomGenerator {
  static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long a;
  private long b;
  private long c;
  private long d;

  Xoshiro(long a, long b, long c, long d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  static Xoshiro seeded(long key) {
    return new Xoshiro(
        mix(key),
        mix(key + GOLDEN),
        mix(key + GOLDEN + GOLDEN),
        mix(key + GOLDEN + GOLDEN + GOLDEN));
  }

  /** One step of SplitMix64, which turns close numbers into unrelated ones. */
  static long mix(long value) {
    long z = value + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    long result = Long.rotateLeft(a + d, 23) + a;
    long shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = Long.rotateLeft(d, 45);
    return result;
  }
}
