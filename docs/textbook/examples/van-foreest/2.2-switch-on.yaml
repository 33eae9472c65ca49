# I is 1 while the server is on. `was` keeps its former value, so that a start can be
# charged.
model: recursion
title: Switch on at twenty jobs
parameters: {N: 20, K: 50}
state: {L: 0, I: 0}
draw:
  a: {distribution: poisson, mean: 1}
  c: {distribution: poisson, mean: 5}
step:
  - was = I
  - I = (L >= N) + I * (L > 0 and L < N)
  - L = max(L + a - I * c, 0)
  - paid = 0.5 * I + L + K * (I > was)
ask: [E(paid), E(L), E(I), P(I > was)]

# answer: E(paid) = 11.8361
# answer: E(L) = 9.81771
# answer: E(I) = 0.216917
# answer: P(I > was) = 0.0381992
