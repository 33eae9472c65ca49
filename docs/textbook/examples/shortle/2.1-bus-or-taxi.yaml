# Two exponential clocks race. The first rings at the sum of their rates, and each wins in
# proportion to its own.
model: chain
title: Which comes first, the bus or a taxi?
states: [waiting, bus, taxi]
matrix:
  - ["-1/4", 1/20, 1/5]
  - [0, 0, 0]
  - [0, 0, 0]
initial: waiting
ask:
  - at(5, P(state = waiting))
  - hitting_probability(state = bus)
  - hitting_time(state != waiting)

# answer: at(5, P(state = waiting)) = 0.286505
# answer: hitting_probability(state = bus) = 0.2
# answer: hitting_time(state != waiting) = 4
