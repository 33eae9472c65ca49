# A customer waits for earlier batches, and then for those ahead in its own.
model: queue
title: Batches at a constant server
arrivals:
  rate: 0.35
  batch: {distribution: discrete, values: [1, 2, 4], probabilities: [0.5, 0.3, 0.2]}
service: {distribution: deterministic, mean: 1}
ask: [Wq, L, P(n = 0), P(n = 1)]

# answer: Wq = 3.34918
# answer: L = 2.8922
# answer: P(n = 0) = 0.335
# answer: P(n = 1) = 0.140388
