# Arrivals come exactly a quarter apart, and so find fewer present than the average over
# time.
model: queue
title: Punctual arrivals at three servers
arrivals: {distribution: deterministic, mean: 0.25}
service: {rate: 1.5}
servers: 3
ask: [Wq, p_wait, L, E(n_seen), P(n_seen = 1), P(wait > 1)]

# answer: Wq = 0.698783
# answer: p_wait = 0.671891
# answer: L = 5.4618
# answer: E(n_seen) = 4.97208
# answer: P(n_seen = 1) = 0.118627
# answer: P(wait > 1) = 0.256873
