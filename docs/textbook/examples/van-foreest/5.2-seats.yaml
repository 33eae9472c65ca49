# The service time is the one that gives a mean wait of six minutes. Seats for nine tenths
# of the time are a quantile of the queue.
model: queue
title: How many seats for the waiting room?
time_unit: min
arrivals: {rate: 5/min}
service: {mean: (sqrt(1020) - 30) / 10}
ask:
  - Wq
  - L
  - quantile(nq, 0.9)
  - P(nq <= 71)
  - P(wait > 10)

# answer: Wq = 6
# answer: L = 30.9687
# answer: quantile(nq, 0.9) = 71
# answer: P(nq <= 71) = 0.901722
# answer: P(wait > 10) = 0.192759
