# One service time from now, those in service have left and the rest are still there. That
# gives a chain.
model: queue
title: Two servers with constant service
arrivals: {rate: 1}
service: {distribution: deterministic, mean: 1}
servers: 2
ask: [P(n = 0), P(n = 1), P(n = 3), Lq, p_wait]

# answer: P(n = 0) = 0.323259
# answer: P(n = 1) = 0.353482
# answer: P(n = 3) = 0.0821551
# answer: Lq = 0.176741
# answer: p_wait = 0.323259
