# A name used twice is the same draw. Two independent copies need two names.
model: variables
title: X + X is not X + Y
variables:
  X: {distribution: discrete, values: [1, 2], probabilities: [0.5, 0.5]}
  Y: {distribution: discrete, values: [1, 2], probabilities: [0.5, 0.5]}
  Z: {distribution: discrete, values: [1, 2], probabilities: [1/3, 2/3]}
  U: 1
ask: [P(X + Y = 3), P(X + X = 3), var(X + X) - var(X + Y), E(X / Y), E(U + Z), P(Z > 1)]

# answer: P(X + Y = 3) = 0.5
# answer: P(X + X = 3) = 0
# answer: var(X + X) - var(X + Y) = 0.5
# answer: E(X / Y) = 1.125
# answer: E(U + Z) = 2.66667
# answer: P(Z > 1) = 0.666667
