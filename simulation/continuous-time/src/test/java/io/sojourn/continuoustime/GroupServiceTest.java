package io.sojourn.continuoustime;

import static io.sojourn.continuoustime.Runs.assertEstimates;
import static io.sojourn.continuoustime.Runs.assertReplays;
import static io.sojourn.continuoustime.Runs.constant;
import static io.sojourn.continuoustime.Runs.markovian;

import io.sojourn.queue.Adjustments;
import io.sojourn.queue.Breakdowns;
import io.sojourn.queue.Disciplines;
import io.sojourn.queue.Lots;
import io.sojourn.queue.QueueModel;
import io.sojourn.queue.Retrial;
import io.sojourn.queue.Servers;
import io.sojourn.queue.Service;
import io.sojourn.queue.ServiceBatch;
import io.sojourn.random.ArrivalProcess;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Lots and batches under processor sharing and with an orbit. */
class GroupServiceTest {
  private static QueueModel.Builder shared(double... sizes) {
    return QueueModel.builder()
        .arrivals(ArrivalProcess.at(Arrays.copyOf(new double[] {0, 1, 2, 3}, sizes.length)))
        .service(Service.sequence(sizes))
        .discipline(Disciplines.PS);
  }

  private static void assertSojourns(QueueModel.Builder queue, double... sojourns) {
    Map<String, Double> exact = new HashMap<>();
    for (int i = 0; i < sojourns.length; i++) {
      exact.put("customer(" + (i + 1) + ", W)", sojourns[i]);
    }
    assertReplays(queue.build(), exact);
  }

  @Test
  void aBatchTakesOneShareOfTheServer() {
    // The first pair needs 4 from time 1 on, and the second needs 1 from time 3 on.
    QueueModel.Builder pairs = shared(4, 9, 1, 9).serviceBatch(new ServiceBatch(2, 2, false));
    assertSojourns(pairs, 6, 5, 3, 2);
    assertReplays(
        pairs.build(),
        Map.of("Wq", 1.5, "Lq", 1.0, "utilization", 5 / 6.0, "at(4, E(workload))", 2.0));
    assertSojourns(shared(4, 9, 1, 9).serviceBatch(new ServiceBatch(1, 2, true)), 5, 4, 2, 1);
  }

  @Test
  void aLotTakesOneShareForItsSetupAndItsMembersInTurn() {
    // From 3 to 9 the second lot's setup and members run beside the first customer, at half speed.
    QueueModel.Builder lots = shared(4, 2, 1, 1).lots(new Lots(2, Optional.of(constant(1)), false));
    assertSojourns(lots, 9, 10, 5, 6);
    assertReplays(lots.build(), Map.of("Wq", 22 / 4.0, "Lq", 2.0, "utilization", 8 / 11.0));
    assertSojourns(lots.lots(new Lots(2, Optional.of(constant(1)), true)), 11, 10, 7, 6);
  }

  @Test
  void aSharedServersSpeedShortensNoAdjustmentAndItsRepairIsNoService() {
    QueueModel.Builder one = shared(4).servers(new Servers.Unequal(List.of(2.0, 1.0)));
    assertSojourns(one.adjustments(new Adjustments.Planned(1, constant(3))), 5);
    assertReplays(
        shared(4)
            .breakdowns(new Breakdowns(constant(3), constant(1), Breakdowns.When.BUSY))
            .build(),
        Map.of("W", 5.0, "E(size)", 4.0, "Wq", 0.0));
  }

  @Test
  void thoseFromAnOrbitGatherAtTheIdleServer() {
    QueueModel.Builder pairs = markovian(1, 1).capacity(4).retrial(new Retrial(0.5, 1));
    assertEstimates(
        markovian(1, 1)
            .station(pairs.build().station())
            .serviceBatch(new ServiceBatch(2, 3, false))
            .build(),
        Map.of("L", meanOfChain(0, 1, 2)));
    assertEstimates(
        pairs.lots(new Lots(2, Optional.empty(), false)).build(),
        Map.of("L", meanOfChain(0, 1, 2, 1)));
  }

  /**
   * Returns the mean number in that system, by iterating its chain. The server goes round some
   * phases, with so many at it: the first two end with an attempt, and the others with a service.
   */
  private static double meanOfChain(int... atServer) {
    double step = 0.2;
    double[][] chance = new double[5][atServer.length];
    chance[0][0] = 1;
    double mean = 0;
    for (int round = 0; round < 2000; round++) {
      double[][] next = new double[6][atServer.length];
      mean = 0;
      for (int orbit = 0; orbit <= 4; orbit++) {
        for (int phase = 0; phase < atServer.length; phase++) {
          double mass = chance[orbit][phase];
          double arrives = orbit + atServer[phase] < 4 ? step * mass : 0;
          double moves = step * mass * (phase < 2 ? 0.5 * orbit : 1);
          next[phase < 2 ? orbit : orbit + 1][phase < 2 ? phase + 1 : phase] += arrives;
          next[phase < 2 ? Math.max(0, orbit - 1) : orbit][(phase + 1) % atServer.length] += moves;
          next[orbit][phase] += mass - arrives - moves;
          mean += mass * (orbit + atServer[phase]);
        }
      }
      chance = next;
    }
    return mean;
  }
}
