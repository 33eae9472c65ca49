package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Job;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.continuoustime.station.Node;
import io.sojourn.continuoustime.station.Outlet;
import io.sojourn.continuoustime.station.Site;
import io.sojourn.experiment.Streams;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.Stage;
import io.sojourn.routing.RoutingRule;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Where the jobs of one stage go next. */
final class Route implements Outlet, RoutingRule.Candidates {

  private final Site site;
  private final Node from;
  private final Lane[] targets;

  private final List<Lane> lanes;
  private final Fork fork;
  private final RoutingRule.@Nullable Chooser chooser;
  private final @Nullable Holdups holdups;

  /** In a closed chain, the account of the cycles that end here. */
  private final @Nullable Account cycles;

  private Route(NetworkPlant plant, Stage stage, Streams streams, @Nullable Holdups holdups) {
    this.site = plant.site;
    this.from = plant.lanes.get(stage.index()).node;
    this.targets =
        stage.next().stream().map(hop -> plant.lanes.get(hop.stage())).toArray(Lane[]::new);
    this.lanes = plant.lanes;
    RandomGenerator random =
        NetworkBlueprint.streamsOf(plant.model, stage, streams).stream("routing");
    this.fork = new Fork(stage, random);
    this.chooser = stage.rule().isPresent() ? stage.rule().get().newChooser(random) : null;
    this.holdups = holdups;
    this.cycles = stage.passages() > 0 ? plant.journeys.of(stage) : null;
  }

  static void connect(NetworkPlant plant, Streams streams) {
    Holdups holdups =
        plant.model.has(NetworkFeature.BLOCKING_AFTER_SERVICE) ? new Holdups(plant) : null;
    for (Stage stage : plant.model.stages()) {
      plant.lanes.get(stage.index()).outlet = new Route(plant, stage, streams, holdups);
    }
  }

  @Override
  public int count() {
    return targets.length;
  }

  @Override
  public int present(int position) {
    Node node = targets[position].node;
    return node.present() - (holdups != null && node == from ? 1 : 0);
  }

  @Override
  public boolean isOpenTo(Job job) {
    if (holdups == null) {
      return true;
    }
    Lane target = choose();
    job.target = target;
    return target == null || target.node == from || !holdups.holds(job, target.node);
  }

  @Override
  public void take(Job job) {
    job.earlierWaits += job.waited;
    Lane target = !job.served ? null : holdups == null ? choose() : job.target;
    if (cycles != null) {
      endCycle(job, cycles);
    }
    if (target != null && target.offer(job)) {
      target.node.enter(job);
    } else {
      job.served &= target == null;
      leave(job);
    }
  }

  private @Nullable Lane choose() {
    if (chooser != null) {
      return targets[chooser.choose(this)];
    }
    int stage = fork.next();
    return stage < 0 ? null : lanes.get(stage);
  }

  private void leave(Job job) {
    Account origin = job.origin;
    if (origin != null) {
      double arrival = job.arrival;
      summarize(job);
      origin.completions += job.served ? 1 : 0;
      origin.leave(job, site.events);
      // A sorted line may still hold one who gave up.
      job.arrival = arrival;
    }
    site.retire(job);
  }

  private void endCycle(Job job, Account account) {
    if (job.origin != null) {
      summarize(job);
      account.announce(job);
    }
    job.origin = account;
    job.born = site.events.now();
    job.earlierWaits = 0;
  }

  /** Turns the record of a visit into that of the whole journey. */
  private static void summarize(Job job) {
    job.arrival = job.born;
    job.waited = job.earlierWaits;
    job.counted = true;
  }
}
