# The threshold adds (5 - 1) / 2 jobs to L, and leaves the utilization as it was.
model: queue
title: Start when five jobs are there
arrivals: {rate: 0.35}
service: {distribution: deterministic, mean: 2}
start_at: 5
ask: [L, Wq, start_rate, utilization, P(n = 0), E(busy_period)]

# answer: L = 3.51667
# answer: Wq = 8.04762
# answer: start_rate = 0.021
# answer: utilization = 0.7
# answer: P(n = 0) = 0.06
# answer: E(busy_period) = 44.7619
