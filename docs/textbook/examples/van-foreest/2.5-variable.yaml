# The load is lower than in 2.5-tight.yaml, and the queue is far longer.
model: recursion
title: More capacity, but erratic
state: {L: 0}
draw:
  a: 6
  c: {distribution: binomial, trials: 1, p: 0.5, times: 13}
step:
  - d = min(L + a, c)
  - L = L + a - d
ask: [E(L), var(L), P(L = 0)]

# answer: E(L) = 39.4147
# answer: var(L) = 1768.18
# answer: P(L = 0) = 0.113117
