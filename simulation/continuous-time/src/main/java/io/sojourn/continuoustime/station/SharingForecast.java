package io.sojourn.continuoustime.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The time that a newcomer would lose under processor sharing, if nobody came after it. All shares
 * get the same service, so they end in the order of their needs, and each that ends leaves more to
 * the rest.
 *
 * @param speeds of the servers, the fastest first; none if all have the speed 1
 * @param servers how many are shared
 */
record SharingForecast(List<Double> speeds, int servers) {
  /** Returns the newcomer's wait from the time at which the servers are on, after a delay. */
  double waitOf(Rehearsal rehearsal, ServingNode node, List<Share> shares, double delay) {
    double from = node.events.now() + delay;
    Seat joined = node.seatToJoin();
    List<Double> needs = new ArrayList<>();
    double remaining = Double.NaN;
    for (Share share : shares) {
      if (share == joined) {
        remaining = share.endAlone(from) - from;
      } else if (share.circle != null) {
        needs.add(rehearsal.restOfLot(share, share.endAlone(from), 1) - from);
      }
    }
    if (joined != null) {
      return waitAmong(needs, 0, remaining);
    }
    if (node.orbit != null && !node.crew.hasIdleServer() && !needs.isEmpty()) {
      // In an orbit nobody shares: the newcomer takes the server of the first who is done.
      double first = Collections.min(needs);
      return first / speedOf(needs.size()) + waitOf(rehearsal, from, new ArrayList<>());
    }
    return waitOf(rehearsal, from, needs);
  }

  private double waitOf(Rehearsal rehearsal, double from, List<Double> needs) {
    double end = rehearsal.nextTurn(from, 1);
    for (; !rehearsal.isOver(); end = rehearsal.nextTurn(from, 1)) {
      needs.add(end - from);
    }
    return waitAmong(needs, rehearsal.start() - from, end - from);
  }

  /** The newcomer's share needs {@code total}, of which all up to {@code before} is for others. */
  private double waitAmong(List<Double> needs, double before, double total) {
    needs.add(Double.POSITIVE_INFINITY);
    Collections.sort(needs);
    double wait = 0;
    double served = 0;
    for (int gone = 0; gone < needs.size() && served < total; gone++) {
      int sharing = needs.size() - gone;
      double until = Math.min(total, needs.get(gone));
      double early = Math.max(0, Math.min(until, before) - served);
      double own =
          sharing <= servers ? 0 : (until - served - early) * (1 - (double) servers / sharing);
      wait += (early + own) / speedOf(sharing);
      served = until;
    }
    return wait;
  }

  private double speedOf(int sharing) {
    int working = Math.min(sharing, servers);
    double total =
        speeds.isEmpty()
            ? working
            : speeds.stream().limit(working).mapToDouble(speed -> speed).sum();
    return total / sharing;
  }
}
