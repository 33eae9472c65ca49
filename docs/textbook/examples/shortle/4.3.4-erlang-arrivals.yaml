# Such arrivals find the system empty more often than it is empty over time.
model: queue
title: Arrivals more regular than Poisson
time_unit: h
arrivals: {distribution: erlang, k: 2, mean: 30 min}
service: {mean: 25 min}
ask: [L, Lq, Wq, P(n = 0), P(n = 2), P(n_seen = 0)]

# answer: L = 3.82666
# answer: Lq = 2.99332
# answer: Wq = 1.49666
# answer: P(n = 0) = 0.166667
# answer: P(n = 2) = 0.141955
# answer: P(n_seen = 0) = 0.217771
