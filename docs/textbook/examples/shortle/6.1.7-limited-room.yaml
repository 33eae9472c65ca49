# Those who enter find it empty more often than it is empty over time, as the blocked ones
# are not counted.
model: queue
title: An overloaded server with room for five
arrivals: {rate: 1.2}
service: {distribution: lognormal, mean: 1, scv: 0.5}
capacity: 5
ask: [p_block, L, W, P(n = 0), P(n_seen = 0)]

# answer: p_block = 0.224247
# answer: L = 3.11233
# answer: W = 3.34335
# answer: P(n = 0) = 0.0690965
# answer: P(n_seen = 0) = 0.0890702
