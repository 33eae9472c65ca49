# Only packets that were there when a reservation interval began are sent after it.
model: polling
title: One user who must reserve
gate: before-switchover
policy: gated
queues:
  q1:
    arrivals: {rate: 0.6}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {mean: 0.5}
ask: [Wq, L, cycle_time]

# answer: Wq = 2.875
# answer: L = 2.325
# answer: cycle_time = 1.25
