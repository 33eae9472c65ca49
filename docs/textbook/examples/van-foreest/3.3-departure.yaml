# A is the arrival time and D the departure. The recursion keeps them together, since they
# are dependent.
model: recursion
title: When does job 30 leave?
state: {A: 0, D: 0}
draw:
  X: {distribution: discrete, values: [3, 4, 5], probabilities: [1/3, 1/3, 1/3]}
  S: {distribution: discrete, values: [4, 5, 7], probabilities: [1/3, 1/3, 1/3]}
horizon: 30
step:
  - A = A + X
  - W = max(D - A, 0)
  - D = A + W + S
ask:
  - at(30, E(W))
  - at(30, P(W <= 35))
  - at(30, E(D))
  - at(30, var(D))
  - at(30, P(D <= 160))

# answer: at(30, E(W)) = 38.8437
# answer: at(30, P(W <= 35)) = 0.340447
# answer: at(30, E(D)) = 164.177
# answer: at(30, var(D)) = 46.8248
# answer: at(30, P(D <= 160)) = 0.299494
