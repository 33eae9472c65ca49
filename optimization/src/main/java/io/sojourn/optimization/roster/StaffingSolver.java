package io.sojourn.optimization.roster;

import io.sojourn.model.Feature;
import io.sojourn.optimization.periods.Periods;
import io.sojourn.optimization.staffing.StaffingModel;
import io.sojourn.question.Measure;
import io.sojourn.result.Answer;
import io.sojourn.result.Kind;
import io.sojourn.solver.Inquiry;
import io.sojourn.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Staffs each interval as if it were a queue in its steady state, and covers the result with
 * shifts. The queues go to the dispatcher, so any law and any target will do, and the answers have
 * the kind of theirs. Van Foreest, section 5.2.
 */
public final class StaffingSolver implements Solver<StaffingModel> {
  @Override
  public String name() {
    return "staffing";
  }

  @Override
  public String description() {
    return "The fewest servers of each interval, and the cheapest shifts.";
  }

  @Override
  public Class<StaffingModel> modelType() {
    return StaffingModel.class;
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public boolean handles(Feature feature) {
    return false;
  }

  @Override
  public void solve(StaffingModel model, Inquiry inquiry) {
    Probes probes = new Probes(model, inquiry);
    Requirements needs = new Requirements(model, probes);
    int[] servers = model.volumes().stream().mapToInt(needs::servers).toArray();
    int[] required =
        IntStream.of(servers)
            .map(count -> (int) Math.ceil(count / (1 - model.shrinkage()) * (1 - 1e-13)))
            .toArray();
    List<Measure> measures = inquiry.questions().stream().map(Measure.class::cast).toList();
    boolean rostered =
        measures.stream()
            .anyMatch(
                measure -> measure.is(StaffingModel.COST) || measure.is(StaffingModel.SCHEDULED));
    Optional<Roster> roster =
        rostered ? Optional.of(new Roster(model.shifts(), required)) : Optional.empty();
    Kind kind = probes.kind.isBound() ? Kind.APPROXIMATION : probes.kind;
    String method = probes.methods.isEmpty() ? name() : String.join(" + ", probes.methods);
    for (Measure measure : measures) {
      if (measure.is(StaffingModel.COST) || measure.is(StaffingModel.SCHEDULED)) {
        inquiry.answer(measure, ofShifts(measure, roster.orElseThrow(), kind));
      } else {
        int k = Periods.of(measure);
        double value =
            measure.is(StaffingModel.FRACTIONAL)
                ? needs.fractional(model.volumes().get(k))
                : measure.is(StaffingModel.SERVERS) ? servers[k] : required[k];
        inquiry.answer(measure, Answer.of(value, kind, method));
      }
    }
    probes.warnings.forEach(inquiry::warn);
    new StaffingStory(model, probes, servers, required, roster).tell(inquiry);
  }

  private static Answer ofShifts(Measure measure, Roster roster, Kind ofServers) {
    boolean cost = measure.is(StaffingModel.COST);
    Kind kind =
        roster.gap() == 0
            ? ofServers
            : cost && ofServers == Kind.EXACT ? Kind.UPPER_BOUND : Kind.APPROXIMATION;
    return Answer.of(
        cost ? roster.cost() : (double) roster.scheduled(Periods.of(measure)),
        kind,
        "integer-program");
  }
}
