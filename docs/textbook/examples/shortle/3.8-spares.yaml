# A spare takes over at once, so all eight places work while at most three units are in
# repair.
model: queue
title: Eight machines with three spares
arrivals: {rate: 0.1}
population: 8
service: {rate: 0.5}
servers: 2
spares: 3
ask: [L, Wq, arrival_rate, P(n <= 3), P(n_seen < 3), P(wait > 2)]

# answer: L = 2.52315
# answer: Wq = 1.4125
# answer: arrival_rate = 0.739385
# answer: P(n <= 3) = 0.710032
# answer: P(n_seen < 3) = 0.607825
# answer: P(wait > 2) = 0.276078
