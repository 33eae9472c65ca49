# One step is one departure of M/D/1, and a is the number who arrive during a service.
model: recursion
title: What the tenth departure leaves behind
state: {x: 0}
draw: {a: {distribution: poisson, mean: 0.8}}
step:
  - x = max(x - 1, 0) + a
ask:
  - at(10, E(x))
  - at(10, P(x = 0))

# answer: at(10, E(x)) = 1.7481
# answer: at(10, P(x = 0)) = 0.242586
