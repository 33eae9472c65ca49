# Nothing is random here: the instants and service times are replayed. You can ask about the
# averages, one customer or one moment.
model: queue
title: Twelve recorded customers
arrivals: {at: [0, 2, 3, 6, 7, 8, 12, 14, 19, 20, 24, 26]}
service: {sequence: [1, 3, 6, 2, 1, 1, 1, 2, 5, 1, 1, 3]}
ask:
  - Wq
  - W
  - Lq
  - L
  - customer(5, Wq)
  - customer(10, W)
  - at(9.5, L)
  - P(n = 2)

# answer: Wq = 2.41667
# answer: W = 4.66667
# answer: Lq = 1
# answer: L = 1.93103
# answer: customer(5, Wq) = 6
# answer: customer(10, W) = 5
# answer: at(9.5, L) = 4
# answer: P(n = 2) = 0.310345
