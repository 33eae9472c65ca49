# The load is above 98%, yet the queue is short, since arrivals and capacity vary little.
model: recursion
title: Barely enough capacity
state: {L: 0}
draw:
  a: {distribution: discrete-uniform, min: 5, max: 7}
  c: {distribution: binomial, trials: 1, p: 0.1, plus: 6}
step:
  - d = min(L + a, c)
  - L = L + a - d
ask: [E(L), var(L), P(L = 0)]

# answer: E(L) = 3.25499
# answer: var(L) = 13.85
# answer: P(L = 0) = 0.235018
