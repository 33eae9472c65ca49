# The repairer is hardly ever free, and a broken machine waits for several others.
model: queue
title: Ten machines and one repairer
arrivals: {mean: 30}
population: 10
service: {mean: 5}
ask: [arrival_rate, P(n = 0), Lq, Wq, P(wait > 20), P(n <= 5)]

# answer: arrival_rate = 0.191372
# answer: P(n = 0) = 0.0431418
# answer: Lq = 3.30199
# answer: Wq = 17.2543
# answer: P(wait > 20) = 0.36331
# answer: P(n <= 5) = 0.702253
