# Packets that come during a visit wait a whole cycle. The book calls this partially gated.
model: polling
title: Serve those who are there on arrival
policy: gated
queues:
  q1:
    arrivals: {rate: 0.2}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {distribution: deterministic, mean: 0.1}
  q2:
    arrivals: {rate: 0.2}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {mean: 0.3}
  q3:
    arrivals: {rate: 0.2}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {distribution: uniform, min: 0.1, max: 0.3}
ask: [Wq, L, cycle_time]

# answer: Wq = 2.10278
# answer: L = 1.86167
# answer: cycle_time = 1.5
