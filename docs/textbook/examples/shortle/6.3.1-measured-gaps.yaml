# The number that an arrival finds is geometric. Its ratio is `p_wait`, which is well below
# the load here.
model: queue
title: Gaps of two, three or four minutes
time_unit: min
arrivals: {distribution: discrete, values: [2, 3, 4], probabilities: [0.2, 0.7, 0.1]}
service: {mean: 2}
ask: [p_wait, E(n_seen), Wq, W, L, E(busy_period)]

# answer: p_wait = 0.465523
# answer: E(n_seen) = 0.870988
# answer: Wq = 1.74198
# answer: W = 3.74198
# answer: L = 1.29034
# answer: E(busy_period) = 3.74198
