# The server works half of the time, but always finishes before the next arrival.
model: queue
title: Arrivals who never see a busy server
arrivals: {distribution: deterministic, mean: 2}
service: {distribution: deterministic, mean: 1}
ask: [P(n = 0), P(n_seen = 0), L, Wq]

# answer: P(n = 0) = 0.5
# answer: P(n_seen = 0) = 1
# answer: L = 0.5
# answer: Wq = 0
