package io.sojourn.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sojourn.Sojourn;
import io.sojourn.error.ModelException;
import io.sojourn.expression.Unit;
import io.sojourn.formats.ModelFiles;
import io.sojourn.result.Kind;
import io.sojourn.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
  private static Results solve(String keys) {
    return Sojourn.solve(ModelFiles.load("model: queue\n" + keys.replace("; ", "\n")).problem());
  }

  @Test
  void eachQuestionGoesToTheBestMethodThatCanAnswerIt() {
    Results results =
        solve(
            "arrivals: {rate: 0.5}; service: {distribution: lognormal, mean: 1, scv: 1}; discipline: srpt; simulation: {precision: 5%}; ask: [utilization, P(wait > limit), 2 * utilization]; parameters: {limit: 1}");
    assertThat(results.get("utilization").kind()).isEqualTo(Kind.EXACT);
    assertThat(results.get("P(wait > limit)").kind()).isEqualTo(Kind.ESTIMATE);
    assertThat(results.get("2 * utilization").value()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aGeneralLawIsExactOnlyWhereTwoMomentsSuffice() {
    Results results =
        solve("arrivals: {rate: 0.5}; service: {mean: 1, scv: 3}; ask: [Wq, P(wait > 1)]");
    assertThat(results.get("Wq").kind()).isEqualTo(Kind.EXACT);
    assertThat(results.get("P(wait > 1)").kind()).isEqualTo(Kind.APPROXIMATION);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("gamma"));
  }

  @Test
  void aGeneralLawThatPassesForAnExponentialOneIsStillExactByItsMoments() {
    Results results = solve("arrivals: {rate: 1}; service: {mean: 0.5, scv: 1}; ask: [Wq]");
    assertThat(results.get("Wq").kind()).isEqualTo(Kind.EXACT);
    assertThat(results.get("Wq").value()).isCloseTo(0.5, within(1e-12));
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void anOverloadIsAnsweredAtATime() {
    Results results =
        solve("arrivals: {rate: 3}; service: {rate: 1}; ask: ['at(0, L)']; initial: 2");
    assertThat(results.lines())
        .singleElement()
        .satisfies(line -> assertThat(line.answer().value()).isEqualTo(2));
  }

  @Test
  void withoutATimeUnitTheFirstDurationGivesIt() {
    Results results = solve("arrivals: {rate: 6/h}; service: {mean: 5 min}");
    assertThat(results.context().unit()).contains(Unit.MIN);
    assertThat(results.get("W").value()).isCloseTo(10, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      arrivals: {rate: 1}; service: {rate: 2}; capcity: 8 | 4 | Did you mean `capacity`?
      arrivals: {rate: 1}; service: {rate: 2}; arrivals: 2 | 4 | duplicate key
      arrivals: {rate: -1}; service: {rate: 2} | 2 | -1
      arrivals: {rate: 1/min}; service: 4/min | 3 | a rate, where a duration belongs
      arrivals: {rate: 1}; service: {distribution: discrete, values: [1, 2], probabilities: [0.5, 0.4]} | 3 | add up to 0.9
      arrivals: {rate: 1}; service: {rate: 2}; servers: 1.5 | 4 | whole number
      arrivals: {rate: 1}; service: {rate: 2}; capacity: 2; start_at: 3 | 5 | never starts
      arrivals: {rate: lamda}; service: {rate: 2}; parameters: {lambda: 1} | 2 | Did you mean `lambda`?
      arrivals: {rate: 1}; service: {rate: 2}; ask: [wait] | 4 | E(wait)
      arrivals: {rate: 1}; service: {rate: 2}; parameters: {a: b, b: a} | 4 | circle
      """)
  void aMistakeGetsItsLineAndARemedy(String keys, int line, String words) {
    assertThatThrownBy(() -> solve(keys))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            ModelException.class,
            mistake -> assertThat(mistake.place().orElseThrow().line()).isEqualTo(line));
  }

  @Test
  void anUnstableQueueIsToldItsLoadItsGrowthAndTheFewestServers() {
    assertThatThrownBy(
            () -> solve("arrivals: {rate: 44.34 / (30 min)}; service: {mean: 646 s}; servers: 14"))
        .hasMessageContainingAll(
            "15.9 servers' worth", "10.7 customers an hour", "fewest stable is 16");
  }
}
