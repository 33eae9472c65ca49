# The service is exponential at one of two rates, and the tail of the wait is a sum of two
# exponentials.
model: queue
title: A mix of short and long jobs
time_unit: min
arrivals: {rate: 5/h}
service: {distribution: hyperexponential, probabilities: [1/3, 2/3], rates: [1/5, 2/25]}
ask: [Wq, P(wait <= 30), P(wait > 2 h), P(n <= 1)]

# answer: Wq = 56.25
# answer: P(wait <= 30) = 0.469471
# answer: P(wait > 2 h) = 0.141915
# answer: P(n <= 1) = 0.296652
