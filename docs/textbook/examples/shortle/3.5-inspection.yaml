# Twice as many cars come as three lanes can handle. The limit on room keeps the system
# stable by turning half of them away.
model: queue
title: An inspection station with room for seven cars
time_unit: min
arrivals: {mean: 1 min}
service: {mean: 6 min}
servers: 3
capacity: 7
ask: [P(n = 0), Lq, L, W, P(n_seen = 6), E(n_seen), p_wait, P(wait > 5)]

# answer: P(n = 0) = 0.000876424
# answer: Lq = 3.09202
# answer: L = 6.0631
# answer: W = 12.2442
# answer: P(n_seen = 6) = 0.509735
# answer: E(n_seen) = 5.10796
# answer: p_wait = 0.955752
# answer: P(wait > 5) = 0.566604
