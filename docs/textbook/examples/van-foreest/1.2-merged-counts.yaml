# Their sum is Poisson, and a single event came from A in proportion to A's mean.
model: variables
title: Two Poisson counts together
variables:
  A: {distribution: poisson, mean: 2}
  B: {distribution: poisson, mean: 3}
ask:
  - P(A + B = 4)
  - P(A = 1 and A + B = 1) / P(A + B = 1)
  - E(0.5^A)
  - var(A + B)
  - P(A - B <= 0)

# answer: P(A + B = 4) = 0.175467
# answer: P(A = 1 and A + B = 1) / P(A + B = 1) = 0.4
# answer: E(0.5^A) = 0.367879
# answer: var(A + B) = 5
# answer: P(A - B <= 0) = 0.753011
