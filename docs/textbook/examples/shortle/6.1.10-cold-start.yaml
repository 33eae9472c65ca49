# A customer who finds the system empty gets the slower `first_service`.
model: queue
title: The first job takes longer
arrivals: {rate: 0.75}
service: {distribution: deterministic, mean: 0.8}
first_service: {distribution: uniform, min: 1, max: 3}
ask: [P(n = 0), Wq, W, E(busy_period)]

# answer: P(n = 0) = 0.210526
# answer: Wq = 1.32895
# answer: W = 2.38158
# answer: E(busy_period) = 5
