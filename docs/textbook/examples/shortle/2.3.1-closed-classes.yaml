# State 0 is left at once, for the periodic pair 1 and 2 or for the class of 3, 4 and 5.
model: chain
title: A chain that ends in one of two classes
time: discrete
matrix:
  - [0, 0.3, 0, 0.7, 0, 0]
  - [0, 0, 1, 0, 0, 0]
  - [0, 1, 0, 0, 0, 0]
  - [0, 0, 0, 0, 0.2, 0.8]
  - [0, 0, 0, 0, 0, 1]
  - [0, 0, 0, 0.4, 0.6, 0]
initial: 0
ask:
  - hitting_probability(state = 5)
  - at(10, P(state = 2))
  - P(state = 1)
  - E(state * (state >= 3)) / P(state >= 3)

# answer: hitting_probability(state = 5) = 0.7
# answer: at(10, P(state = 2)) = 0.3
# answer: P(state = 1) = 0.15
# answer: E(state * (state >= 3)) / P(state >= 3) = 4.28846
