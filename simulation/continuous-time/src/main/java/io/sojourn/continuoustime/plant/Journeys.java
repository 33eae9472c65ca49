package io.sojourn.continuoustime.plant;

import io.sojourn.continuoustime.station.Account;
import io.sojourn.continuoustime.station.Lane;
import io.sojourn.network.NetworkFeature;
import io.sojourn.network.NetworkModel;
import io.sojourn.network.Scope;
import io.sojourn.network.Stage;
import java.util.List;

/** The accounts of a network's whole jobs, from end to end: one for each class. */
final class Journeys {
  private final NetworkModel model;
  private final List<Account> accounts;

  Journeys(NetworkModel model) {
    this.model = model;
    this.accounts = model.classes().stream().map(jobs -> new Account()).toList();
  }

  Account of(Stage stage) {
    return accounts.get(stage.jobClass());
  }

  List<Account> in(Scope scope) {
    return scope.hasClass() ? List.of(accounts.get(scope.jobClass())) : accounts;
  }

  /** Tells whether each job in a scope has a time of its own, and not only a mean. */
  boolean haveLaws(Scope scope) {
    boolean changes = scope.hasClass() && model.has(NetworkFeature.CLASS_CHANGES);
    return model.stages().stream()
        .filter(scope::covers)
        .filter(model::isClosed)
        .allMatch(stage -> !changes && stage.passages() == Math.signum(stage.passages()));
  }

  /**
   * A closed class has no arrivals or departures of its own. Its passages stand for both, and its
   * times follow by Little's law.
   */
  void addClosed(List<Lane> lanes) {
    for (Stage stage : model.stages()) {
      if (model.isClosed(stage)) {
        Account place = lanes.get(stage.index()).account;
        Account whole = of(stage);
        double passages = stage.passages() * place.completions;
        whole.arrivals += passages;
        whole.entries += passages;
        whole.completions += passages;
        whole.leavers += passages;
        whole.sojourns += place.presentArea;
        whole.waits += place.queuedArea;
      }
    }
  }

  void reset() {
    accounts.forEach(account -> account.reset(0));
  }
}
