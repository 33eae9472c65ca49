package io.sojourn.inventory.choice;

import io.sojourn.error.ModelException;
import io.sojourn.inventory.Demand;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.Policy;
import io.sojourn.inventory.evaluation.Evaluator;
import io.sojourn.question.Query;
import io.sojourn.result.Step;
import io.sojourn.solver.Inquiry;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds the best size, each at its best level. The cost has several local minima in the size, so no
 * descent will do.
 *
 * <p>A ladder of growing sizes climbs until stock and shortage alone cost more than the best policy
 * seen, which larger sizes only make worse. Then every size below that is tried. Where those are
 * too many, the grid is refined around the best rungs.
 */
final class SizeSearch {
  private static final double RUNG = 1.25;
  private static final int HOPELESS_RUNGS = 2;

  /** Replaying so many periods takes about a second. */
  private static final double MOST_PERIODS = 5e7;

  /** Setting a trial up takes as long as replaying so many periods. */
  private static final double PERIODS_PER_TRIAL = 100;

  private final InventoryModel model;
  private final Space space;
  private final LevelSearch levels;
  private final int mostSizes;
  private final TreeMap<Long, Double> scores = new TreeMap<>();
  private Optional<Trial> best = Optional.empty();
  private long bestSize;

  SizeSearch(InventoryModel model, Evaluator evaluator, Inquiry inquiry) {
    this.model = model;
    space = new Space(model, evaluator.grid());
    levels = new LevelSearch(model, space, evaluator, inquiry);
    mostSizes = evaluator.grid().mostSizes();
  }

  Choice best() {
    best = space.abstention().map(levels::judge).filter(Trial::isFeasible);
    boolean everySize = true;
    if (!space.isSizeOpen()) {
      visit(1);
    } else if (model.demand() instanceof Demand.History history) {
      everySize = searchHistory(history);
    } else {
      everySize = search();
    }
    Policy policy = best.orElseThrow(this::unmet).policy();
    String sizes =
        !space.isSizeOpen()
            ? ""
            : everySize
                ? " Try every lot size, gap or interval that may be cheaper than the best policy."
                : " Try lot sizes, gaps or intervals on a grid, and refine it around the best.";
    String level =
        space.isLevelOpen() ? " Take the cheapest level of stock that meets any target." : "";
    Step step =
        Step.of(
                "Choose the parameters that were left out."
                    + sizes
                    + level
                    + " This judged "
                    + levels.trials()
                    + " policies.")
            .from("van Foreest, sections 2.4 and 5.5");
    // Where ever smaller lots are cheaper, no lot is the best.
    boolean inside = space.isSizeSmooth() && bestSize > 2 * space.smallestSize();
    return new Choice(policy, levels.isComplete() && (everySize || inside), List.of(step));
  }

  /** Tells whether it tried every size that may gain. */
  private boolean search() {
    long limit = climb();
    boolean everySize = limit <= mostSizes && !space.isSizeSmooth();
    // A narrow target may have slipped between the rungs.
    if (everySize || (best.isEmpty() && !space.isSizeSmooth())) {
      for (long size = 1; size < Math.min(limit, mostSizes); size++) {
        score(size);
      }
    } else {
      scores.keySet().stream()
          .sorted(Comparator.comparingDouble(this::score))
          .limit(space.isSizeSmooth() ? 1 : 2)
          .toList()
          .forEach(this::refine);
    }
    return everySize;
  }

  /**
   * On one history a large size can be lucky, so only trying all that the history tells apart
   * proves anything.
   */
  private boolean searchHistory(Demand.History history) {
    long last = space.lastSize(history);
    if ((double) last * levels.trialsFor(last) * (history.amounts().size() + PERIODS_PER_TRIAL)
        > MOST_PERIODS) {
      search();
      return false;
    }
    for (long size = 1; size <= last; size++) {
      visit(size);
    }
    return true;
  }

  /** Returns a size from which on nothing can be gained. */
  private long climb() {
    int hopeless = 0;
    for (long size = space.smallestSize();
        size <= space.largestSize();
        size = Math.max(size + 1, (long) (size * RUNG))) {
      double toBeat = best.map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
      LevelSearch.Best found = visit(size);
      boolean beaten =
          found.floor() >= toBeat * (1 - Trial.TIE)
              || (bestSize > 0 && !found.trial().isFeasible());
      hopeless = beaten ? hopeless + 1 : 0;
      if (hopeless == HOPELESS_RUNGS) {
        return size;
      }
    }
    if (bestSize > space.largestSize() / 2) {
      throw new ModelException(
              "the cost keeps falling as orders get rarer, so no policy is best. Raise the cost of a shortage or the target, or give the policy's parameters.")
          .under("policy");
    }
    return space.largestSize();
  }

  /**
   * Halves the gaps on both sides of a size, and moves to whichever size is better, until none is
   * left.
   */
  private void refine(long start) {
    long size = start;
    while (true) {
      long below = (Objects.requireNonNullElse(scores.lowerKey(size), size) + size + 1) / 2;
      long above = (Objects.requireNonNullElse(scores.higherKey(size), size) + size) / 2;
      if (below == size && above == size) {
        return;
      }
      long better = score(below) <= score(above) ? below : above;
      size = score(better) < score(size) ? better : size;
    }
  }

  private double score(long size) {
    Double known = scores.get(size);
    return known != null ? known : visit(size).trial().score();
  }

  private LevelSearch.Best visit(long size) {
    LevelSearch.Best found = levels.best(size);
    Trial trial = found.trial();
    scores.put(size, trial.score());
    if (trial.isFeasible()
        && best.map(rival -> trial.beats(rival) || (size < bestSize && !rival.beats(trial)))
            .orElse(true)) {
      best = Optional.of(trial);
      bestSize = size;
    }
    return found;
  }

  private ModelException unmet() {
    String conditions =
        model.target().stream()
            .map(Query::toString)
            .collect(Collectors.joining("` and `", "`", "`"));
    return new ModelException(
            "the target "
                + conditions
                + " cannot be met by any "
                + model.policy().type().name()
                + " policy"
                + (model.policy().values().isEmpty()
                    ? ". Loosen it."
                    : " with the given parameters. Loosen it, or leave them out."))
        .under("target");
  }
}
