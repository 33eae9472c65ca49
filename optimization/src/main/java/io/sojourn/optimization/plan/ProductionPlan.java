package io.sojourn.optimization.plan;

import io.sojourn.error.ModelException;
import io.sojourn.error.Words;
import io.sojourn.model.Feature;
import io.sojourn.model.Model;
import io.sojourn.optimization.periods.Periods;
import io.sojourn.question.Dimension;
import io.sojourn.question.Measure;
import io.sojourn.question.Question;
import io.sojourn.question.Vocabulary;
import io.sojourn.random.RandomVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Periods with a known demand, and ways to produce. Unmet demand is lost. Van Foreest, section 2.3.
 *
 * @param price earned for each unit sold, in each period
 * @param holding paid for each unit in stock at the end of each period
 * @param initial the stock at the start
 */
public record ProductionPlan(
    List<Double> demand,
    List<Double> price,
    List<Double> holding,
    List<ProductionPlan.Mode> modes,
    double initial)
    implements Model {
  /** Sales less the costs of making and holding. */
  public static final Measure PROFIT = Measure.named("profit", "Profit", Dimension.NUMBER);

  /** Units made, of a mode and a period. */
  public static final Measure MADE = Measure.named("made", "Made", Dimension.COUNT);

  /** Units sold, of a period. */
  public static final Measure SOLD = Measure.named("sold", "Sold", Dimension.COUNT);

  /** Units in stock at the end, of a period. */
  public static final Measure STOCK = Measure.named("stock", "Stock at the end", Dimension.COUNT);

  /**
   * One way to produce, such as overtime, with its capacity and its cost per unit in each period.
   */
  public record Mode(String name, List<Double> capacity, List<Double> cost) {
    /** Copies the lists. */
    public Mode {
      capacity = List.copyOf(capacity);
      cost = List.copyOf(cost);
    }
  }

  /** Checks that each list has a value for every period. */
  public ProductionPlan {
    demand = List.copyOf(demand);
    price = List.copyOf(price);
    holding = List.copyOf(holding);
    modes = List.copyOf(modes);
    int periods = Math.max(1, demand.size());
    check(demand, periods, "demand");
    check(price, periods, "price");
    check(holding, periods, "holding");
    check(List.of(initial), 1, "initial");
    for (Mode mode : modes) {
      check(mode.capacity(), periods, "modes", mode.name(), "capacity");
      check(mode.cost(), periods, "modes", mode.name(), "cost");
    }
  }

  /** Returns the number of periods. */
  public int periods() {
    return demand.size();
  }

  @Override
  public String summary() {
    return "a production plan for " + periods() + " period(s)";
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public List<RandomVariable> laws() {
    return List.of();
  }

  @Override
  public Vocabulary vocabulary() {
    Vocabulary.Scopes mode =
        Vocabulary.Scopes.among("mode", modes.stream().map(Mode::name).toList());
    return Vocabulary.of(List.of(PROFIT, MADE, SOLD, STOCK), List.of())
        .withScopes(
            (name, indices) -> {
              if (name.equals(PROFIT.name())) {
                return Vocabulary.Scopes.NONE.check(name, indices);
              }
              if (!name.equals(MADE.name())) {
                return List.of(
                    Periods.checked(String.join(", ", indices), periods(), name + "[1]"));
              }
              String period =
                  Periods.checked(
                      indices.size() == 2 ? indices.get(1) : "", periods(), "made[mode, 1]");
              return List.of(mode.check(name, indices.subList(0, 1)).get(0), period);
            });
  }

  @Override
  public List<Question> usualMeans() {
    List<Question> usual = new ArrayList<>(List.of(PROFIT));
    for (int k = 0; k < periods(); k++) {
      usual.addAll(List.of(Periods.in(SOLD, k), Periods.in(STOCK, k)));
    }
    for (Mode mode : modes) {
      IntStream.rangeClosed(1, periods())
          .forEach(k -> usual.add(MADE.of(mode.name(), Integer.toString(k))));
    }
    return usual;
  }

  private static void check(List<Double> values, int periods, String... keys) {
    String key = keys[keys.length - 1];
    if (values.size() != periods) {
      throw new ModelException(
              "`"
                  + key
                  + "` has "
                  + values.size()
                  + " value(s), and there are "
                  + periods
                  + " period(s). Give one number, or one for each period.")
          .under(keys);
    }
    values.stream()
        .filter(value -> !(value >= 0 && Double.isFinite(value)))
        .findFirst()
        .ifPresent(
            value -> {
              throw new ModelException(
                      "`" + key + "` has " + Words.number(value) + ". Give 0 or more.")
                  .under(keys);
            });
  }
}
