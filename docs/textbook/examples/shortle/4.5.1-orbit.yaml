# There is no queue to stand in. Lq counts those between attempts, and the server may idle
# while they wait.
model: queue
title: Callers who try again
arrivals: {rate: 0.6}
service: {rate: 1}
retrial: {rate: 0.5}
ask: [Lq, Wq, L, P(n = 0), p_wait]

# answer: Lq = 2.7
# answer: Wq = 4.5
# answer: L = 3.3
# answer: P(n = 0) = 0.133209
# answer: p_wait = 0.6
