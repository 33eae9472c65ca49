# Each visit falls a day early, on time or a day late. In the end every day of the cycle is
# equally likely.
model: recursion
title: Regular visits drift apart
parameters: {C: 10}
state: {day: 0}
draw: {move: {distribution: discrete, values: [-1, 0, 1], probabilities: [1/3, 1/3, 1/3]}}
step:
  - day = mod(day + move + C, C)
ask:
  - at(5, P(day = 0))
  - at(20, P(day = 0))
  - at(20, P(day = 5))
  - P(day = 3)

# answer: at(5, P(day = 0)) = 0.209877
# answer: at(20, P(day = 0)) = 0.113126
# answer: at(20, P(day = 5)) = 0.0868755
# answer: P(day = 3) = 0.1
