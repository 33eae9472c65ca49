# The members of a batch spread over the free servers, and the rest of them wait.
model: queue
title: Batches at three servers
arrivals:
  rate: 0.8
  batch: {distribution: discrete, values: [1, 3, 6], probabilities: [0.5, 0.3, 0.2]}
service: {mean: 1}
servers: 3
ask: [L, Wq, P(n = 0)]

# answer: L = 6.1678
# answer: Wq = 1.96529
# answer: P(n = 0) = 0.179688
