# The first answer is the share of the jobs that are turned away.
model: recursion
title: Room for eight
parameters: {K: 8}
state: {L: 0}
draw: {a: {distribution: discrete-uniform, min: 3, max: 7}}
step:
  - offered = L + a - min(L, 5)
  - L = min(offered, K)
  - lost = offered - L
ask: [E(lost) / E(a), E(L), P(L = K)]

# answer: E(lost) / E(a) = 0.044
# answer: E(L) = 6.28
# answer: P(L = K) = 0.3
