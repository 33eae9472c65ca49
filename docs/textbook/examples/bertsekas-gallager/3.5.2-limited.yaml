# Every packet now pays for a round of switchovers, which lowers the load that can be
# carried.
model: polling
title: One packet a visit
policy: limited
queues:
  q1:
    arrivals: {rate: 0.15}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {distribution: deterministic, mean: 0.1}
  q2:
    arrivals: {rate: 0.15}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {mean: 0.3}
  q3:
    arrivals: {rate: 0.15}
    service: {distribution: erlang, k: 2, mean: 1}
    switchover: {distribution: uniform, min: 0.1, max: 0.3}
ask: [Wq, L, cycle_time]

# answer: Wq = 1.57669
# answer: L = 1.15951
# answer: cycle_time = 1.09091
