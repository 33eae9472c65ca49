# `pick` lists the rate for 0, 1, 2, ... present. Arrivals slow down and service speeds up
# as the queue fills.
model: queue
title: A queue given by its rates
arrivals: {rate: "pick(n, 3, 2, 1, 0)"}
service: {rate: "pick(n, 1, 1, 2)"}
capacity: 3
ask: [P(n = 0), P(n = 3), L, entry_rate, W]

# answer: P(n = 0) = 0.117647
# answer: P(n = 3) = 0.176471
# answer: L = 1.58824
# answer: entry_rate = 1.41176
# answer: W = 1.125
