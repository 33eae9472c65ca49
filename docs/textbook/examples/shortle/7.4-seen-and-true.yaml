# Arrivals that are not Poisson get a biased view. Compare the two chances of an empty
# system.
model: queue
title: D/M/2 over time and at arrivals
arrivals: {distribution: deterministic, mean: 1}
service: {mean: 1.6}
servers: 2
ask: [P(n = 0), P(n = 1), P(n = 3), P(n_seen = 0), L]

# answer: P(n = 0) = 0.0721587
# answer: P(n = 1) = 0.255683
# answer: P(n = 3) = 0.156918
# answer: P(n_seen = 0) = 0.159802
# answer: L = 2.73778
