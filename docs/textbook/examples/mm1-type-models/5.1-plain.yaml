# The later models are variations on this one. Its wait has an exponential tail.
model: queue
title: M/M/1 at load 0.8
arrivals: {rate: 0.8}
service: {distribution: erlang, k: 1, mean: 1}
ask: [Wq, P(wait > 5), P(wait > 10), P(wait > 20), P(wait > 1)]

# answer: Wq = 4
# answer: P(wait > 5) = 0.294304
# answer: P(wait > 10) = 0.108268
# answer: P(wait > 20) = 0.0146525
# answer: P(wait > 1) = 0.654985
