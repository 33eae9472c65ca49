# One more job arrives than leaves on average. The mean and the variance both grow in a
# straight line.
model: recursion
title: Too little capacity
state: {L: 40}
draw:
  a: {distribution: discrete-uniform, min: 5, max: 7}
  c: 5
horizon: 49
step:
  - d = min(L + a, c)
  - L = L + a - d
ask:
  - E(L)
  - at(49, E(L))
  - at(49, var(L))
  - at(20, P(L > 62))

# answer: E(L) = 65
# answer: at(49, E(L)) = 89
# answer: at(49, var(L)) = 32.6667
# answer: at(20, P(L > 62)) = 0.247847
