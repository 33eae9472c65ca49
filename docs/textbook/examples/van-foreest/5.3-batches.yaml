# `Wq` is the average over all items, and so includes waiting behind those of the same
# order.
model: queue
title: Orders of one to three items
time_unit: min
arrivals: {rate: 1/h, batch: {distribution: discrete-uniform, min: 1, max: 3}}
service: {mean: 25 min}
ask: [L, W, Wq, utilization]

# answer: L = 8.33333
# answer: W = 250
# answer: Wq = 225
# answer: utilization = 0.833333
