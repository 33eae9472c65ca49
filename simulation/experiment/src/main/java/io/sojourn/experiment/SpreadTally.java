package io.sojourn.experiment;

import io.sojourn.result.Answer;
import io.sojourn.result.Jackknife;
import java.util.List;

/**
 * A variance or squared coefficient of variation, by Welford's updates, which lose no digits to a
 * large mean.
 */
final class SpreadTally extends Tally {
  private static final long serialVersionUID = 1;

  private final boolean relative;
  private double weight;
  private double mean;
  private double squares;

  SpreadTally(boolean relative) {
    this.relative = relative;
  }

  @Override
  public void add(double value, double more) {
    if (more > 0) {
      double before = weight;
      double distance = value - mean;
      weight += more;
      double step = distance * (more / weight);
      mean += step;
      squares += before * distance * step;
    }
  }

  @Override
  public double value() {
    return squares / weight / (relative ? mean * mean : 1);
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  Tally emptyCopy() {
    return new SpreadTally(relative);
  }

  @Override
  void clear() {
    weight = 0;
    mean = 0;
    squares = 0;
  }

  @Override
  void merge(Tally other) {
    SpreadTally spread = (SpreadTally) other;
    add(spread.mean, spread.weight);
    squares += spread.squares;
  }

  @Override
  Estimate estimate(List<Tally> groups, Doubt doubt) {
    Jackknife jackknife = jackknife(groups);
    double value = pooled(groups).value();
    // Groups of one observation each have no spread of their own, though the whole has.
    Answer answer =
        value > 0 && groups.stream().noneMatch(group -> group.value() > 0)
            ? Intervals.answer(value, jackknife.halfWidth(), jackknife)
            : Intervals.guarded(value, 0, 1, groups, jackknife, doubt);
    return new Estimate(answer, false);
  }
}
