# The server spends its spare time switching, so the cycle is the total switchover divided
# by 1 less the load.
model: polling
title: The length of a polling cycle
policy: gated
queues:
  heavy:
    arrivals: {rate: 0.4}
    service: {mean: 1}
    switchover: {distribution: deterministic, mean: 0.5}
  light:
    arrivals: {rate: 0.1}
    service: {distribution: deterministic, mean: 2}
    switchover: {mean: 0.2}
  tiny:
    arrivals: {rate: 0.2}
    service: {distribution: uniform, min: 0, max: 0.5}
    switchover: {distribution: deterministic, mean: 0.3}
ask: [cycle_time, utilization]

# answer: cycle_time = 2.85714
# answer: utilization = 0.65
