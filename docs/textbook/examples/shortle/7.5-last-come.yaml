# Many wait briefly and a few very long. The mean does not change.
model: queue
title: The latest arrival goes first
arrivals: {rate: 0.75}
service: {distribution: erlang, k: 2, mean: 1}
discipline: lcfs
ask: [Wq, P(wait > 1), P(wait > 10), E(wait^2)]

# answer: Wq = 2.25
# answer: P(wait > 1) = 0.323349
# answer: P(wait > 10) = 0.0510846
# answer: E(wait^2) = 52.5
