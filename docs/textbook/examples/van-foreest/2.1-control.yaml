# One more intake when the list is long and one fewer when it is short pull it back toward
# the middle.
model: recursion
title: Capacity that follows the list
parameters: {extra: 1}
state: {L: 0}
draw: {a: {distribution: poisson, mean: 11.8}}
step:
  - c = 12 + extra * ((L >= 24) - (L <= 12))
  - d = min(L + a, c)
  - L = L + a - d
ask: [E(L), var(L), P(L > 30), E(c), P(c = 13)]

# answer: E(L) = 16.2238
# answer: var(L) = 72.4469
# answer: P(L > 30) = 0.0514602
# answer: E(c) = 11.8415
# answer: P(c = 13) = 0.185879
