# The load equals the number of agents, which would be unstable with patient callers. Those
# who leave keep the waits short for the rest.
model: queue
title: Callers who hang up
time_unit: min
arrivals: {rate: 300/h}
service: {mean: 4 min}
servers: 20
patience: {mean: 150 s}
ask:
  - p_wait
  - p_abandon
  - Wq
  - W
  - service_level(20 s)
  - P(wait <= 20 s)
  - quantile(wait, 0.9)
  - P(sojourn > 5)

# answer: p_wait = 0.475365
# answer: p_abandon = 0.0991077
# answer: Wq = 0.247769
# answer: W = 3.85134
# answer: service_level(20 s) = 0.674082
# answer: P(wait <= 20 s) = 0.723515
# answer: quantile(wait, 0.9) = 0.822698
# answer: P(sojourn > 5) = 0.274561
