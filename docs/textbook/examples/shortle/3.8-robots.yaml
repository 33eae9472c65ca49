# `arrivals` is the time to failure of one robot. A broken robot cannot fail again, so
# arrivals slow down as the queue grows.
model: queue
title: Five robots and two repairers
time_unit: h
arrivals: {mean: 30 h}
population: 5
service: {mean: 3 h}
servers: 2
ask: [P(n = 0), L, W, 1 - utilization]

# answer: P(n = 0) = 0.618592
# answer: L = 0.464794
# answer: W = 3.07458
# answer: 1 - utilization = 0.77324
