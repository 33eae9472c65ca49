# Patients walk in and take the first free doctor. A doctor is idle a third of the time, and
# still there is a queue.
model: queue
title: An eye clinic with three doctors
arrivals: {rate: 6/h}
service: {distribution: exponential, mean: 20 min}
servers: 3
ask: [P(n = 0), Lq, W, 1 - utilization, P(n < 3), P(sojourn > 1 h)]

# answer: P(n = 0) = 0.111111
# answer: Lq = 0.888889
# answer: W = 28.8889
# answer: 1 - utilization = 0.333333
# answer: P(n < 3) = 0.555556
# answer: P(sojourn > 1 h) = 0.11617
