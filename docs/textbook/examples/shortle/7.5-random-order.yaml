# The mean wait is that of first come, first served. The variance is larger.
model: queue
title: The next customer is drawn by lot
arrivals: {rate: 1.5}
service: {rate: 1}
servers: 2
discipline: random
ask: [Wq, var(wait), P(wait > 1), P(wait > 5)]

# answer: Wq = 1.28571
# answer: var(wait) = 6.57551
# answer: P(wait > 1) = 0.316949
# answer: P(wait > 5) = 0.0639285
