# She is busy five sixths of the time. That is enough to turn a ten-minute cut into a visit
# of an hour.
model: queue
title: A salon with one hairdresser
time_unit: h
arrivals: {rate: 5/h}
service: {mean: 10 min}
ask: [L, Lq, W, Wq, P(wait > 45 min), P(wait = 0), P(sojourn <= 2), var(n)]

# answer: L = 5
# answer: Lq = 4.16667
# answer: W = 1
# answer: Wq = 0.833333
# answer: P(wait > 45 min) = 0.393639
# answer: P(wait = 0) = 0.166667
# answer: P(sojourn <= 2) = 0.864665
# answer: var(n) = 30
