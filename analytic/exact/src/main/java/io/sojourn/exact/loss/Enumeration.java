package io.sojourn.exact.loss;

import io.sojourn.error.Words;
import io.sojourn.exact.productform.Tally;
import io.sojourn.exact.productform.Wide;
import io.sojourn.expression.Expression;
import io.sojourn.expression.Formula;
import io.sojourn.random.ArrivalProcess;
import io.sojourn.solver.DeclinedException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sums the product form class by class. States are merged as soon as they differ only in links that
 * no later class uses and that the question is not about, so a long chain of links stays cheap.
 */
final class Enumeration implements LossLaw {
  private static final double MOST_STEPS = 6e6;

  private final Circuits circuits;
  private final Runnable heartbeat;
  private final int links;
  private long steps;

  Enumeration(Circuits circuits, Runnable heartbeat) {
    this.circuits = circuits;
    this.heartbeat = heartbeat;
    links = circuits.capacities.length;
  }

  /**
   * Returns the weights of the states, each a list of the units in use on every link and then some
   * counts of calls.
   *
   * @param kept the links to keep to the end; the others end as 0
   * @param counted for each count, the classes that it adds up
   */
  private Map<List<Integer>, Wide> states(IntPredicate kept, List<Set<Integer>> counted) {
    Map<List<Integer>, Wide> states =
        Map.of(Collections.nCopies(links + counted.size(), 0), Wide.ONE);
    for (int calls = 0; calls < circuits.units.length; calls++) {
      int own = calls;
      int[] perCall =
          IntStream.concat(
                  IntStream.of(circuits.units[calls]),
                  counted.stream().mapToInt(classes -> classes.contains(own) ? 1 : 0))
              .toArray();
      int[] keep =
          IntStream.range(0, perCall.length)
              .map(
                  place ->
                      place >= links
                              || kept.test(place)
                              || Stream.of(circuits.units)
                                  .skip(own + 1L)
                                  .anyMatch(later -> later[place] > 0)
                          ? 1
                          : 0)
              .toArray();
      states = add(states, calls, perCall, keep);
    }
    return states;
  }

  private Map<List<Integer>, Wide> add(
      Map<List<Integer>, Wide> states, int calls, int[] perCall, int[] keep) {
    Wide[] weights = circuits.weights(calls);
    Map<List<Integer>, Wide> next = new HashMap<>();
    steps +=
        states.keySet().stream()
            .mapToLong(state -> 1L + Math.min(weights.length - 1, circuits.room(calls, state::get)))
            .sum();
    if (steps > MOST_STEPS) {
      throw new DeclinedException("would need more than " + Words.number(MOST_STEPS) + " states");
    }
    heartbeat.run();
    states.forEach(
        (state, weight) -> {
          int room = Math.min(weights.length - 1, circuits.room(calls, state::get));
          for (int count = 0; count <= room; count++) {
            Integer[] after = new Integer[perCall.length];
            for (int place = 0; place < after.length; place++) {
              after[place] = keep[place] * (state.get(place) + count * perCall[place]);
            }
            next.merge(List.of(after), weight.times(weights[count]), Wide::plus);
          }
        });
    return next;
  }

  private static void visit(
      Map<List<Integer>, Wide> states, ObjDoubleConsumer<List<Integer>> visitor) {
    Wide total = states.values().stream().reduce(Wide.ZERO, Wide::plus);
    states.forEach((state, weight) -> visitor.accept(state, weight.over(total)));
  }

  @Override
  public Flows flows(int calls) {
    boolean varying =
        circuits.model.classes().get(calls).arrivals() instanceof ArrivalProcess.Varying;
    double[] rates = new double[2];
    visit(
        states(
            link -> circuits.units[calls][link] > 0, varying ? List.of(Set.of(calls)) : List.of()),
        (state, chance) ->
            rates[circuits.room(calls, state::get) > 0 ? 0 : 1] +=
                chance * circuits.arrivalRate(calls, varying ? state.get(links) : 0));
    return new Flows(rates[0], rates[1]);
  }

  double logConstant() {
    return states(link -> false, List.of()).values().stream().reduce(Wide.ZERO, Wide::plus).log();
  }

  @Override
  public Optional<Tally> law(Expression subject) {
    steps = 0;
    List<Expression.Name> names = List.copyOf(subject.names());
    List<Expression.Name> counts = names.stream().filter(name -> name.name().equals("n")).toList();
    List<int[]> places =
        names.stream()
            .map(
                name ->
                    counts.contains(name)
                        ? new int[] {links + counts.indexOf(name)}
                        : circuits.links(name.indices()).toArray())
            .toList();
    Formula formula = subject.compile(names::indexOf);
    Tally tally = new Tally();
    visit(
        states(
            link -> places.stream().flatMapToInt(IntStream::of).anyMatch(place -> place == link),
            counts.stream()
                .map(name -> circuits.classes(name.indices()).boxed().collect(Collectors.toSet()))
                .toList()),
        (state, chance) ->
            tally.add(
                formula.evaluate(
                    places.stream()
                        .mapToDouble(own -> IntStream.of(own).map(state::get).sum())
                        .toArray()),
                chance));
    return Optional.of(tally);
  }
}
