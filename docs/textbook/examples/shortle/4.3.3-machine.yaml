# Constant service halves the wait of M/M/1. Compare it with the two people in
# 4.3.3-repairers.yaml.
model: queue
title: A machine that always takes 160 seconds
time_unit: min
arrivals: {rate: 18/h}
service: {distribution: deterministic, mean: 160 s}
ask: [Wq, W, L]

# answer: Wq = 5.33333
# answer: W = 8
# answer: L = 2.4
