# Of the three policies this one has the least mean wait.
model: polling
title: Empty each queue, then move on
policy: exhaustive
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
ask: [Wq, L, cycle_time, utilization]

# answer: Wq = 1.80278
# answer: L = 1.68167
# answer: cycle_time = 1.5
# answer: utilization = 0.6
