# The wait is that of M/G/1 plus the mean rest of a vacation.
model: queue
title: A server that leaves when idle
arrivals: {rate: 0.5}
service: {distribution: erlang, k: 3, mean: 1.2}
vacation: {distribution: uniform, min: 1, max: 3}
ask: [Wq, L, utilization]

# answer: Wq = 2.28333
# answer: L = 1.74167
# answer: utilization = 0.6
