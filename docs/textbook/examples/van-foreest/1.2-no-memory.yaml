# The first answer is a conditional probability. After seven minutes, one more is as likely
# as it was at the start.
model: variables
title: An exponential time has no memory
time_unit: min
variables:
  X: {distribution: exponential, rate: 12/h}
  C: {distribution: deterministic, mean: 90 s}
ask:
  - P(X > 8 min) / P(X > 7 min)
  - var(X)
  - E(exp(0.05 * X))
  - quantile(X, 0.5)
  - E(C)
  - P(X <= C)

# answer: P(X > 8 min) / P(X > 7 min) = 0.818731
# answer: var(X) = 25
# answer: E(exp(0.05 * X)) = 1.33333
# answer: quantile(X, 0.5) = 3.46574
# answer: E(C) = 1.5
# answer: P(X <= C) = 0.259182
