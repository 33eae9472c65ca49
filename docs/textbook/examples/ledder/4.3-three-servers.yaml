# Change `mu`: the counts depend on the load alone, not on the scale of time.
model: queue
title: Three servers at load 0.8
parameters: {mu: 5}
arrivals: {rate: 80% * 3 * mu}
service: {rate: mu}
servers: 3
ask: [P(n = 2), Lq, L]

# answer: P(n = 2) = 0.161798
# answer: Lq = 2.58876
# answer: L = 4.98876
