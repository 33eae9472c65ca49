# The cost rises over the whole range, so no derivative is zero at the optimum.
model: queue
title: The best rate lies at the end of its range
parameters: {mu: 1.5}
arrivals: {rate: 0.8}
service: {rate: mu}
optimize:
  vary: {mu: {min: 1.3, max: 2}}
  minimize: 4 * mu + L
ask: [mu, objective]

# answer: mu = 1.3
# answer: objective = 6.8
