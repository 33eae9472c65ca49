package io.sojourn.fitting;

import io.sojourn.distributions.fit.FittedLaw;
import io.sojourn.distributions.fit.KaplanMeier;
import io.sojourn.distributions.fit.Sample;
import io.sojourn.result.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The best laws of a sample, drawn against its data. */
final class FitFigures {
  private static final int LAWS = 3;
  private static final int POINTS = 100;

  private FitFigures() {}

  static List<Figure> of(FittedSample fitted) {
    Sample sample = fitted.sample();
    String unit = fitted.unit().map(own -> " (" + own.symbol() + ")").orElse("");
    List<FittedLaw> laws = fitted.ranking().fits().stream().limit(LAWS).toList();
    double[] shares = IntStream.range(0, POINTS).mapToDouble(i -> (i + 0.5) / POINTS).toArray();
    double[] quantiles = map(shares, sample::quantile);
    double[] x = DoubleStream.of(quantiles).distinct().toArray();
    boolean censored = sample.censoredCount() > 0;

    List<Figure.Series> tails = new ArrayList<>();
    tails.add(
        Figure.Series.of(
            censored ? "data (Kaplan-Meier)" : "data",
            Figure.Style.POINTS,
            x,
            map(x, KaplanMeier.of(sample)::tail)));
    laws.forEach(
        fit ->
            tails.add(
                Figure.Series.of(
                    fit.family(),
                    fit.law().isDiscrete() ? Figure.Style.STEPS : Figure.Style.LINE,
                    x,
                    map(x, fit.law()::tail))));
    Figure tail =
        new Figure.Chart(
            "Fits against " + fitted.name(), fitted.name() + unit, "share that is greater", tails);
    if (censored) {
      return List.of(tail);
    }
    List<Figure.Series> pairs =
        new ArrayList<>(List.of(Figure.Series.of("a perfect fit", Figure.Style.LINE, x, x)));
    laws.forEach(
        fit ->
            pairs.add(
                Figure.Series.of(
                    fit.family(),
                    Figure.Style.POINTS,
                    quantiles,
                    map(shares, fit.law()::quantile))));
    return List.of(
        tail,
        new Figure.Chart(
            "Quantiles of " + fitted.name(), "in the data" + unit, "in the law" + unit, pairs));
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return DoubleStream.of(values).map(function).toArray();
  }
}
