# Every sale starts a job. With n jobs open, the shelf holds S - n items, or n - S customers
# wait.
model: queue
title: Production to stock as a queue
parameters: {S: 3}
arrivals: {rate: 12}
service: {rate: 15}
ask:
  - E(max(S - n, 0))
  - E(max(n - S, 0))
  - P(n < S)
  - E(max(n - S, 0)) / throughput
  - E(max(4 - n, 0))

# answer: E(max(S - n, 0)) = 1.048
# answer: E(max(n - S, 0)) = 2.048
# answer: P(n < S) = 0.488
# answer: E(max(n - S, 0)) / throughput = 0.170667
# answer: E(max(4 - n, 0)) = 1.6384
