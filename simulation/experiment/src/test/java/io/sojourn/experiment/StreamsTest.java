package io.sojourn.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sojourn.distributions.Deterministic;
import io.sojourn.distributions.Exponential;
import io.sojourn.solver.DeclinedException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamsTest {
  @Test
  void theGeneratorGivesTheReferenceOutputOfXoshiro() {
    Xoshiro random = new Xoshiro(1, 2, 3, 4);
    assertThat(LongStream.generate(random::nextLong).limit(4).toArray())
        .containsExactly(41943041L, 58720359L, 3588806011781223L, 3591011842654386L);
  }

  @Test
  void everySeedReplicationAndNameHasItsOwnStream() {
    Set<Long> firsts = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      Streams streams = Streams.of(i / 10, i % 10);
      Stream.of(
              streams.stream("Aa"),
              streams.stream("BB"),
              streams.part("A").stream("a"),
              streams.part("").stream("Aa"))
          .forEach(stream -> firsts.add(stream.nextLong()));
    }
    assertThat(firsts).hasSize(400);
  }

  @Test
  void aReplayMayHoldStreamsButNotDrawFromThem() {
    assertThat(Streams.NONE.sampler("service", Deterministic.of(2)).next()).isEqualTo(2);
    assertThatThrownBy(Streams.NONE.part("a").sampler("service", Exponential.withMean(2))::next)
        .isInstanceOf(DeclinedException.class);
  }

  @Test
  void theSmallGeneratorOfShortleHasTheFullPeriod() {
    Congruential generator = new Congruential(5, 3, 16);
    assertThat(generator.after(7).limit(16).toArray())
        .containsExactly(6, 1, 8, 11, 10, 5, 12, 15, 14, 9, 0, 3, 2, 13, 4, 7);
    assertThat(generator.uniformsAfter(7).findFirst()).hasValue(0.375);
    assertThat(generator.period(7)).isEqualTo(16);
    assertThat(new Congruential(2, 0, 12).period(1)).isEqualTo(2);
  }
}
