/** Models, questions, results, the service interfaces and the dispatcher. */
module io.sojourn.api {
  requires transitive org.jspecify;

  exports io.sojourn;
  exports io.sojourn.error;
  exports io.sojourn.expression;
  exports io.sojourn.loss;
  exports io.sojourn.model;
  exports io.sojourn.network;
  exports io.sojourn.plugin;
  exports io.sojourn.polling;
  exports io.sojourn.question;
  exports io.sojourn.queue;
  exports io.sojourn.random;
  exports io.sojourn.recursion;
  exports io.sojourn.result;
  exports io.sojourn.solver;
  exports io.sojourn.spec;

  provides io.sojourn.model.ModelKind with
      io.sojourn.loss.LossNetworkKind,
      io.sojourn.network.NetworkKind,
      io.sojourn.polling.PollingKind,
      io.sojourn.queue.QueueKind,
      io.sojourn.recursion.RecursionKind;
  provides io.sojourn.network.RoutingRule with
      io.sojourn.network.RoundRobin,
      io.sojourn.network.ShortestQueue;
  provides io.sojourn.queue.Discipline with
      io.sojourn.queue.FirstCome,
      io.sojourn.queue.LastCome,
      io.sojourn.queue.PreemptiveLastCome,
      io.sojourn.queue.PreemptivePriority,
      io.sojourn.queue.Priority,
      io.sojourn.queue.ProcessorSharing,
      io.sojourn.queue.RandomOrder,
      io.sojourn.queue.ShortestFirst,
      io.sojourn.queue.ShortestRemaining;
}
