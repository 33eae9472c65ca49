# The slow speed alone could not keep up. The threshold trades running costs against
# waiting.
model: queue
title: From what length should the server hurry?
parameters: {level: 2}
arrivals: {rate: 1}
service: {rate: "if(n < level, 0.75, 1.5)"}
optimize:
  vary: {level: {min: 1, max: 15, integer: true}}
  minimize: 25 * P(n > 0 and n < level) + 110 * P(n >= level) + 5 * L
ask: [level, objective]

# answer: level = 3
# answer: objective = 75.942
