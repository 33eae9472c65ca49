package io.sojourn.continuoustime.station;

import io.sojourn.queue.Servers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A station's servers. Each is made when it is first needed, so a million cost nothing while few
 * are busy.
 */
final class ServerPool {
  final List<Server> all = new ArrayList<>();
  int onDuty;

  private final Servers staff;
  private final int most;
  private Consumer<Server> equipment = server -> {};

  /** Whether servers differ, so that the first free one must be taken and not just any. */
  private boolean ordered;

  /** The free servers; the last is taken next. */
  private Server[] free = new Server[1];

  private int freeCount;
  private int busy;

  ServerPool(Servers staff) {
    this.staff = staff;
    this.most = staff.most();
    this.onDuty = most;
    this.ordered = staff instanceof Servers.Unequal;
  }

  /** Has each server equipped as it is made. */
  void equip(Consumer<Server> action) {
    equipment = action;
    ordered = true;
  }

  /** Makes all servers now, if they are limited. */
  void makeAll(QueuedNode node) {
    while (all.size() < most && !(staff instanceof Servers.Unlimited)) {
      restore(make(node));
    }
  }

  int busy() {
    return busy;
  }

  boolean hasFree() {
    return busy < onDuty
        && (!ordered || (freeCount > 0 ? free[freeCount - 1].index : all.size()) < onDuty);
  }

  Server take(QueuedNode node) {
    busy++;
    Server server = freeCount > 0 ? free[--freeCount] : make(node);
    server.taken = true;
    return server;
  }

  void giveBack(Server server) {
    busy--;
    server.taken = false;
    if (!server.down) {
      restore(server);
    }
  }

  /** Makes an idle server available. */
  void restore(Server server) {
    if (freeCount == free.length) {
      free = Arrays.copyOf(free, 2 * freeCount);
    }
    int place = freeCount++;
    for (; ordered && place > 0 && free[place - 1].index < server.index; place--) {
      free[place] = free[place - 1];
    }
    free[place] = server;
  }

  /** Makes an idle server unavailable. */
  void withdraw(Server server) {
    int place = Arrays.asList(free).indexOf(server);
    System.arraycopy(free, place + 1, free, place, --freeCount - place);
  }

  private Server make(QueuedNode node) {
    int index = all.size();
    Server server =
        new Server(
            node,
            index,
            staff instanceof Servers.Unequal unequal ? unequal.speeds().get(index) : 1);
    all.add(server);
    equipment.accept(server);
    return server;
  }
}
