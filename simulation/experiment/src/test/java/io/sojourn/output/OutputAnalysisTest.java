package io.sojourn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.experiment.Streams;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputAnalysisTest {
  private static final double[] DESIGN_1 = {
    23.02, 25.16, 19.47, 19.06, 22.19, 18.47, 19.00, 20.57, 24.63, 23.91, 27.19, 24.61, 21.22,
    21.37, 18.78
  };
  private static final double[] DESIGN_2 = {
    23.97, 24.98, 21.63, 20.41, 21.93, 20.38, 21.97, 21.31, 23.17, 23.09, 26.93, 24.82, 22.18,
    21.99, 20.61
  };

  @Test
  void replicationsGiveTheIntervalOfShortleProblem913() {
    double[] sizes = {
      5.21, 3.63, 4.18, 2.10, 4.05, 3.17, 4.42, 4.91, 3.79, 3.01, 3.71, 2.98, 4.31, 3.27, 3.82,
      3.41, 5.00, 3.26, 3.19, 3.63
    };
    Interval interval = Interval.of(sizes, 0.95);
    assertThat(interval.mean()).isCloseTo(3.7525, within(1e-12));
    assertThat(interval.halfWidth()).isCloseTo(0.359536, within(1e-6));
  }

  @Test
  void pairsGiveTheIntervalOfShortleProblem915() {
    PairedComparison pair = PairedComparison.of(new double[][] {DESIGN_1, DESIGN_2}, 0.95).get(0);
    assertThat(pair.difference().mean()).isCloseTo(-0.714667, within(1e-6));
    assertThat(pair.difference().halfWidth()).isCloseTo(0.668753, within(1e-6));
    assertThat(pair.isSignificant()).isTrue();
  }

  @Test
  void threeDesignsShareTheErrorByBonferroni() {
    List<PairedComparison> pairs =
        PairedComparison.of(new double[][] {DESIGN_1, DESIGN_2, DESIGN_1}, 0.97);
    // Student's t with 14 degrees of freedom is 2.976843 at 99% and 2.144787 at 95%.
    assertThat(pairs).hasSize(3);
    assertThat(pairs.get(0).difference().halfWidth())
        .isCloseTo(0.668753 * 2.976843 / 2.144787, within(1e-5));
  }

  @Test
  void batchMeansDropTheOddValuesFromTheStart() {
    Interval interval = Interval.ofBatchMeans(new double[] {99, 1, 3, 5, 7}, 2, 0.95);
    assertThat(interval.mean()).isEqualTo(4);
    assertThat(interval.halfWidth()).isCloseTo(2 * 12.706205, within(1e-5));
  }

  @Test
  void welchsWindowNarrowsAtTheStart() {
    assertThat(WarmUp.welch(new double[][] {{0, 2, 10, 4, 4}, {0, 4, 2, 2, 14}}, 1))
        .containsExactly(0, 3, 4, 6);
  }

  @Test
  void regressionFindsTheEndOfARamp() {
    RandomGenerator random = Streams.of(1, 0).stream("noise");
    double[][] rows =
        Stream.generate(
                () ->
                    IntStream.range(0, 1000)
                        .mapToDouble(i -> Math.min(i, 200) + random.nextDouble())
                        .toArray())
            .limit(5)
            .toArray(double[][]::new);
    assertThat(WarmUp.byRegression(rows, 10, 0.95)).isBetween(100, 200);
  }

  @Test
  void aControlRemovesTheVarianceThatItExplains() {
    // Var(e^U) is 0.2420, and 0.0039 is left after regression on U.
    double[] uniforms = Streams.of(1, 0).stream("u").doubles(10_000).toArray();
    Interval interval =
        ControlVariates.of(DoubleStream.of(uniforms).map(Math::exp).toArray(), uniforms, 0.5, 0.95);
    assertThat(interval.halfWidth()).isCloseTo(1.96 * Math.sqrt(0.00394) / 100, within(4e-5));
    assertThat(interval.mean()).isCloseTo(Math.E - 1, within(2 * interval.halfWidth()));
  }

  @Test
  void badSamplesAreRefusedWithARemedy() {
    assertThatThrownBy(() -> Interval.of(new double[] {1}, 0.95))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Interval.of(DESIGN_1, 95)).hasMessageContaining("such as 0.95");
    assertThatThrownBy(() -> Interval.ofDifferences(DESIGN_1, new double[] {1, 2}, 0.95))
        .hasMessageContaining("Give pairs");
  }
}
