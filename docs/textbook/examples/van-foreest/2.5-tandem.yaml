# What the first finishes in a period reaches the second in that period.
model: recursion
title: Two stations in a row
state: {L1: 0, L2: 0}
draw:
  a: {distribution: discrete-uniform, min: 5, max: 7}
  c1: {distribution: poisson, mean: 7}
  c2: {distribution: poisson, mean: 7.5}
step:
  - d1 = min(L1 + a, c1)
  - L1 = L1 + a - d1
  - L2 = max(L2 + d1 - c2, 0)
ask: [E(L1), E(L2), P(L1 + L2 > 10)]

# answer: E(L1) = 2.31004
# answer: E(L2) = 1.86974
# answer: P(L1 + L2 > 10) = 0.0852752
