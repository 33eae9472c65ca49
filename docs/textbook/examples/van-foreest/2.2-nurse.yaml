# She empties one ward and walks to the other. p is 0 or 2 in a ward, and 1 or 3 on the way.
model: recursion
title: A nurse between two wards
state: {L1: 0, L2: 0, p: 0}
draw:
  a1: {distribution: poisson, mean: 1}
  a2: {distribution: poisson, mean: 3}
  c1: {distribution: poisson, mean: 3}
  c2: {distribution: poisson, mean: 5}
horizon: 39
step:
  - p = p + (p = 0) * (L1 = 0) + (p = 1) + (p = 2) * (L2 = 0) - 3 * (p = 3)
  - L1 = max(L1 + a1 - c1 * (p = 0), 0)
  - L2 = max(L2 + a2 - c2 * (p = 2), 0)
ask:
  - at(39, E(L1))
  - at(39, E(L2))
  - at(39, P(p = 2))

# answer: at(39, E(L1)) = 8.18309
# answer: at(39, E(L2)) = 15.4861
# answer: at(39, P(p = 2)) = 0.585412
