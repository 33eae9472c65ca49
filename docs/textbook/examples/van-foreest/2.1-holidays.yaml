# L is the waiting list, a the new patients and c this week's capacity. The steps run in
# order once a period.
model: recursion
title: Capacity that follows a holiday rota
state: {L: 0}
draw:
  a: {distribution: poisson, mean: 11.8}
  c: {cycle: [13, 13, 12, 11, 11]}
step:
  - d = min(L + a, c)
  - L = L + a - d
ask:
  - E(L)
  - P(L > 24)
  - E(d)
  - at(50, E(L))
  - at(51, E(L))

# answer: E(L) = 27.8374
# answer: P(L > 24) = 0.410808
# answer: E(d) = 11.8
# answer: at(50, E(L)) = 14.243
# answer: at(51, E(L)) = 13.3902
