# Without the rounding in 9.1.1-iteration.yaml, the probabilities change in the second
# digit.
model: queue
title: The same queue from its own data
time_unit: min
arrivals: {rate: 5/h}
service: {distribution: discrete, values: [9, 12], probabilities: [2/3, 1/3]}
capacity: 3
ask: [P(n_seen = 0), P(n_seen = 1), P(n_seen = 2), p_block]

# answer: P(n_seen = 0) = 0.298568
# answer: P(n_seen = 1) = 0.383815
# answer: P(n_seen = 2) = 0.317617
# answer: p_block = 0.116531
