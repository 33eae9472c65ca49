# A fixed share of a Poisson stream is Poisson again, so this is M/G/1 at load 0.75.
model: queue
title: Only six in ten join
arrivals: {rate: 1.25}
service: {distribution: uniform, min: 0, max: 2}
join: 0.6
ask: [P(n = 0), L, Wq, p_block]

# answer: P(n = 0) = 0.25
# answer: L = 2.25
# answer: Wq = 2
# answer: p_block = 0.4
