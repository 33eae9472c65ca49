# The chance of being busy moves from 0.7 to its long-run value at the sum of the two rates.
model: chain
title: One server without a queue, from a random start
matrix:
  - [-0.2, 0.2]
  - [0.4, -0.4]
initial: [0.3, 0.7]
ask:
  - at(0, P(state = 1))
  - at(2.5, P(state = 1))
  - P(state = 1)

# answer: at(0, P(state = 1)) = 0.7
# answer: at(2.5, P(state = 1)) = 0.415148
# answer: P(state = 1) = 0.333333
