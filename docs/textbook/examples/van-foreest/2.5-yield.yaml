# Each of the seven places has its own draw, and a faulty item must be made again.
model: recursion
title: One item in ten is faulty
state: {L: 0}
draw:
  a: {distribution: discrete-uniform, min: 3, max: 7}
  b1: {distribution: binomial, trials: 1, p: 0.1}
  b2: {distribution: binomial, trials: 1, p: 0.1}
  b3: {distribution: binomial, trials: 1, p: 0.1}
  b4: {distribution: binomial, trials: 1, p: 0.1}
  b5: {distribution: binomial, trials: 1, p: 0.1}
  b6: {distribution: binomial, trials: 1, p: 0.1}
  b7: {distribution: binomial, trials: 1, p: 0.1}
step:
  - made = min(L, 7)
  - faulty = b1 * (made >= 1) + b2 * (made >= 2) + b3 * (made >= 3) + b4 * (made >= 4) + b5 * (made >= 5) + b6 * (made >= 6) + b7 * (made >= 7)
  - L = L + a - made + faulty
ask: [E(L), E(made), E(faulty), P(L > 7)]

# answer: E(L) = 5.80451
# answer: E(made) = 5.55556
# answer: E(faulty) = 0.555556
# answer: P(L > 7) = 0.160016
