# The server waits for a full batch, so customers can queue while it stands idle.
model: queue
title: Service only in fours
arrivals: {rate: 3}
service: {rate: 1, batch: {min: 4, max: 4}}
ask: [L, Lq, W, P(n = 0), utilization]

# answer: L = 9.44292
# answer: Lq = 6.44292
# answer: W = 3.14764
# answer: P(n = 0) = 0.0279551
# answer: utilization = 0.75
