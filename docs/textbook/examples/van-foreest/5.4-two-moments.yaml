# The wait is that of M/M/1 times (1 + scv) / 2.
model: queue
title: M/G/1 from a mean and an scv
time_unit: h
arrivals: {mean: 8 h / 3}
service: {mean: 2 h, scv: 1/2}
ask: [Wq, L, E(busy_period)]

# answer: Wq = 4.5
# answer: L = 2.4375
# answer: E(busy_period) = 8
