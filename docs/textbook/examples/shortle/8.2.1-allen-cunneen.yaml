# The formula multiplies that wait by the average of the two scvs.
model: queue
title: Scaling the wait of M/M/c
time_unit: min
arrivals: {rate: 30/h, scv: 0.5}
service: {mean: 6.8 min, sd: 4 min}
servers: 4
ask: [Wq, W, Lq, L]

# answer with --method allen-cunneen: Wq = 3.30466
# answer with --method allen-cunneen: W = 10.1047
# answer with --method allen-cunneen: Lq = 1.65233
# answer with --method allen-cunneen: L = 5.05233
