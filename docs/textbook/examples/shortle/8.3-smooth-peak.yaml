# The queue is longest when the arrival rate drops back to the capacity, not when the rate
# peaks.
model: queue
title: Demand that rises and falls smoothly
arrivals: {rate: 20 + 15 * sin(pi * t / 30)}
service: {distribution: deterministic, mean: 0.04}
horizon: 60
ask: [total_wait, Wq, max_queue]

# answer with --method fluid: total_wait = 3241.2
# answer with --method fluid: Wq = 2.701
# answer with --method fluid: max_queue = 152.547
