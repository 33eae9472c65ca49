package io.sojourn.benchmarks.random;

import io.sojourn.error.ModelException;
import io.sojourn.formats.ModelFiles;
import io.sojourn.model.Problem;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.result.Result;
import io.sojourn.solver.Comparison;
import io.sojourn.solver.Monitor;
import io.sojourn.solver.Options;
import io.sojourn.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One random model, put to every method and held against its identities and its twins. The number
 * of a trial decides all of it.
 */
public final class Trial {
  private static final List<Function<Dice, Draft>> OTHER_KINDS =
      List.of(
          Networks::network,
          Networks::network,
          Networks::network,
          Networks::polling,
          Networks::lossNetwork,
          Processes::matrixChain,
          Processes::ruleChain,
          Processes::recursion,
          Processes::variables,
          Plans::inventory,
          Plans::inventory,
          Plans::lotSize,
          Plans::newsvendor,
          Plans::staffing,
          Plans::productionPlan);

  /** Methods that are slow by design, which only a share of the trials admits. */
  private static final Set<String> SLOW = Set.of("power", "jacobi", "gauss-seidel", "runge-kutta");

  private final Draft draft;
  private final double scale;
  private final double otherScale;
  private final boolean simulated;
  private final boolean thorough;
  private final Stopwatch watch;
  private final double allowance;
  private final List<String> faults = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private int files;
  private int checks;

  /**
   * Draws a trial.
   *
   * @param allowance the seconds of processor time for each method; ten times that for a simulation
   */
  public Trial(long number, Stopwatch watch, double allowance) {
    Dice dice = new Dice(number);
    this.scale = dice.chance(0.5) ? 1 : dice.between(1e-9, 1e9);
    this.otherScale = dice.pickNumber(1e-9, 1 / 3600.0, 0.1, 60, 1e9);
    this.simulated = dice.chance(0.07);
    this.thorough = dice.chance(0.05);
    this.draft =
        dice.chance(0.5)
            ? Queues.draw(dice)
            : OTHER_KINDS.get(dice.whole(0, OTHER_KINDS.size() - 1)).apply(dice);
    this.watch = watch;
    this.allowance = allowance;
    if (draft.twins.isEmpty() || dice.chance(0.5)) {
      draft.twins.clear();
    }
  }

  /** Returns the kind of model. */
  public String kind() {
    return draft.kind;
  }

  /** Returns the model file. */
  public String text() {
    return draft.text(scale);
  }

  /** Returns how many files were answered, twins included. */
  public int files() {
    return files;
  }

  /** Returns how many pairs of values were held against each other. */
  public int checks() {
    return checks;
  }

  /** Returns why files were refused, as an unstable one is. */
  public List<String> refusals() {
    return List.copyOf(refusals);
  }

  /** Runs the trial, and returns a sentence for each fault. */
  public List<String> run() {
    return run(simulated);
  }

  /** Runs the trial without its simulation, whose estimates depend on when it is cancelled. */
  public List<String> runWithoutSimulation() {
    return run(false);
  }

  private List<String> run(boolean simulate) {
    Map<String, Answer> exact = solve(text(), "", simulate);
    draft.identities.forEach(law -> match(exact, law.left(), exact, law.right(), "identity"));
    if (!exact.isEmpty()) {
      boolean rescaled = draft.twins.isEmpty();
      Draft.Twin twin = rescaled ? new Draft.Twin("u = " + otherScale, draft) : draft.twins.get(0);
      String change = twin.change() + (rescaled ? "" : " " + twin.draft().inline());
      Map<String, Answer> other =
          solve(twin.draft().text(rescaled ? otherScale : scale), " with " + change, false);
      for (int i = 0; i < twin.draft().asked.size(); i++) {
        match(exact, draft.asked.get(i), other, twin.draft().asked.get(i), change);
      }
    }
    return List.copyOf(faults);
  }

  /** Compares the methods, and returns the best answers that are exact. */
  private Map<String, Answer> solve(String text, String where, boolean simulate) {
    Map<String, Answer> exact = new HashMap<>();
    try {
      watch.start("reading", allowance);
      Problem problem = ModelFiles.load(text).problem();
      problem = problem.with(problem.simulation().withPrecision(0.03));
      Comparison comparison = compare(problem, simulate);
      if (simulate && !comparison.agrees()) {
        // One estimate in some thousands is off by chance, but not with two seeds.
        comparison = compare(problem.with(problem.simulation().withSeed(2)), true);
      }
      comparison.faults().forEach(fault -> faults.add("disagreement: " + fault + where));
      comparison.methods().forEach(method -> inspect(method, where));
      for (Comparison.Row row : comparison.rows()) {
        checks +=
            (int)
                row.cells().stream()
                    .filter(cell -> cell.verdict() == Comparison.Verdict.AGREES)
                    .count();
        if (row.best().answer().kind() == Kind.EXACT) {
          exact.put(row.best().text(), row.best().answer());
        }
      }
      files += comparison.methods().isEmpty() ? 0 : 1;
    } catch (ModelException refusal) {
      refusals.add(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError crash) {
      faults.add(
          "crash: "
              + watch.method()
              + ", "
              + crash
              + " at "
              + Arrays.stream(crash.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("io.sojourn"))
                  .limit(3)
                  .toList()
              + where);
    }
    return exact;
  }

  private Comparison compare(Problem problem, boolean simulate) {
    return Comparison.of(
        problem,
        Options.DEFAULT.withThreads(1).with(Monitor.class, watch),
        solver -> admit(solver, simulate));
  }

  private boolean admit(Solver<?> solver, boolean simulate) {
    boolean simulator = solver.kind() == Kind.ESTIMATE;
    watch.start(solver.name(), simulator ? 10 * allowance : allowance);
    return simulator ? simulate : thorough || !SLOW.contains(solver.name());
  }

  private void inspect(Comparison.Method method, String where) {
    boolean heavyTails = text().contains("pareto");
    for (Result line : method.results().lines()) {
      double value = line.answer().value();
      boolean mayBeInfinite =
          heavyTails || line.answer().kind().isBound() || line.text().startsWith("hitting_time");
      if (!Double.isFinite(value) && !mayBeInfinite) {
        faults.add("not finite: " + line.text() + " is " + line.answer() + where);
      }
    }
    if (thorough) {
      watch.start("steps and figures", allowance);
      checks += method.results().remarks().steps().get().isEmpty() ? 0 : 1;
      checks += method.results().remarks().figures().get().isEmpty() ? 0 : 1;
    }
  }

  private void match(
      Map<String, Answer> these, String one, Map<String, Answer> those, String other, String law) {
    Answer first = these.get(one);
    Answer second = those.get(other);
    if (first == null || second == null) {
      return;
    }
    checks++;
    // Each side may be off by 1e-6, the widest error that an exact method states.
    double allowed = 2e-6 * Math.min(Math.abs(first.value()), Math.abs(second.value())) + 1e-12;
    if (Math.abs(first.value() - second.value()) > allowed) {
      faults.add(
          "broken law: "
              + one
              + " is "
              + first
              + ", but "
              + other
              + " is "
              + second
              + " ("
              + law
              + ")");
    }
  }
}
