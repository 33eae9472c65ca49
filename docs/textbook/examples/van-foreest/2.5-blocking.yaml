# The first station passes on no more than the second has room for.
model: recursion
title: Two stations in a row, with a small buffer
parameters: {M: 4}
state: {L1: 0, L2: 0}
draw:
  a: {distribution: poisson, mean: 1.3}
  c2: {distribution: binomial, trials: 4, p: 0.6}
step:
  - d1 = min(L1, 3, max(M - L2, 0))
  - d2 = min(L2, c2)
  - L1 = L1 + a - d1
  - L2 = L2 + d1 - d2
ask: [E(L1), E(L2), P(L2 = M), E(d2)]

# answer: E(L1) = 1.9413
# answer: E(L2) = 1.50785
# answer: P(L2 = M) = 0.0106442
# answer: E(d2) = 1.3
