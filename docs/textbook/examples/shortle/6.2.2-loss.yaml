# Change the scv and the answers stay: a loss system depends on the mean holding time only.
model: queue
title: Erlang B with lognormal calls
time_unit: min
arrivals: {rate: 100/h}
service: {distribution: lognormal, mean: 2, scv: 3}
servers: 7
capacity: 7
ask: [p_block, L, P(n = 2)]

# answer: p_block = 0.0330535
# answer: L = 3.22316
# answer: P(n = 2) = 0.202406
