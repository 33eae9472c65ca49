# A replay can answer "what if": the times of Table 1.4 meet a second server.
model: queue
title: The recorded customers at two servers
time_unit: min
arrivals: {at: [0, 2, 3, 6, 7, 8, 12, 14, 19, 20, 24, 26]}
service: {sequence: [1, 3, 6, 2, 1, 1, 4, 2, 5, 1, 1, 3]}
servers: 2
ask: [Wq, W, L, utilization, P(wait > 30 s)]

# answer: Wq = 0.166667
# answer: W = 2.66667
# answer: L = 1.10345
# answer: utilization = 0.517241
# answer: P(wait > 30 s) = 0.166667
