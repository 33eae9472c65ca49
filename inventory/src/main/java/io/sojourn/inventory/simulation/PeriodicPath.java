package io.sojourn.inventory.simulation;

import io.sojourn.experiment.Streams;
import io.sojourn.inventory.Demand;
import io.sojourn.inventory.InventoryModel;
import io.sojourn.inventory.policy.OrderRule;
import io.sojourn.random.Sampler;
import java.util.Iterator;

/** A path period by period: review, delivery, demand. Van Foreest, section 2.4. */
final class PeriodicPath extends StockPath {
  private final Sampler demands;
  private final double end;
  private double nextReview;

  PeriodicPath(InventoryModel model, OrderRule rule, Streams streams) {
    super(model, rule, streams);
    if (model.demand() instanceof Demand.History history) {
      Iterator<Double> amounts = history.amounts().iterator();
      demands = amounts::next;
      end = history.amounts().size();
    } else {
      demands = streams.sampler("demand", model.demand().size());
      end = Double.POSITIVE_INFINITY;
    }
  }

  @Override
  void runTo(double time) {
    for (double last = Math.min(time, end); now + 1 <= last; events++) {
      double ordered = 0;
      if (++now >= nextReview) {
        ordered = review();
        nextReview = now + rule.interval();
      }
      double delivered = receive();
      double opening = netStock;
      double demand = Math.max(0, tidy(demands.next()));
      boolean covered = serve(demand);
      ledger.hold(model.chargedAtStart() ? opening : netStock, covered, 1);
      levelArea += Math.abs(netStock);
      show(ordered, delivered, demand);
    }
  }
}
