# Work through the first few by hand, and check them against `--trace orders.csv`.
model: queue
title: Twenty orders, event by event
arrivals:
  at: [0, 7, 9, 15, 22, 28, 35, 37, 42, 46, 51, 54, 56, 62, 64, 68, 70, 76, 81, 86]
service: {sequence: [1, 3, 2, 3, 6, 5, 4, 5, 1, 1, 3, 1, 3, 2, 2, 6, 5, 1, 3, 5]}
ask: [Wq, W, Lq, L, P(n = 0), max_wait]

# answer: Wq = 0.6
# answer: W = 3.7
# answer: Lq = 0.131868
# answer: L = 0.813187
# answer: P(n = 0) = 0.318681
# answer: max_wait = 4
