# The state flips at every step. No single step has the mean 1/2, yet that is the average
# over time.
model: chain
title: A chain without a limit
time: discrete
matrix:
  - [0, 1]
  - [1, 0]
ask:
  - period
  - E(state)
  - at(101, E(state))
  - at(100, E(state))

# answer: period = 2
# answer: E(state) = 0.5
# answer: at(101, E(state)) = 1
# answer: at(100, E(state)) = 0
