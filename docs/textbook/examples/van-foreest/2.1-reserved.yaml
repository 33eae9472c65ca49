# The first queue may use all the capacity but one place, if the second queue needs it.
model: recursion
title: Priority with one place kept back
state: {L1: 0, L2: 0}
draw:
  a1: {distribution: binomial, trials: 3, p: 0.4}
  a2: {distribution: binomial, trials: 4, p: 0.3}
  c: {distribution: discrete-uniform, min: 2, max: 5}
step:
  - d1 = min(L1, c - min(L2, 1))
  - d2 = min(L2, c - d1)
  - L1 = L1 - d1 + a1
  - L2 = L2 - d2 + a2
ask: [E(L1), E(L2), P(L2 > 3)]

# answer: E(L1) = 1.35566
# answer: E(L2) = 1.58463
# answer: P(L2 > 3) = 0.0691587
