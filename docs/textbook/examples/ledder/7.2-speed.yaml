# The optimum has a closed form: the arrival rate plus the square root of that rate over the
# price of speed.
model: queue
title: The best service rate
parameters: {mu: 1.5}
arrivals: {rate: 0.8}
service: {rate: mu}
optimize:
  vary: {mu: {min: 1, max: 2}}
  minimize: 4 * mu - 2 + arrival_rate * W
ask: [mu, objective]

# answer: mu = 1.24721
# answer: objective = 4.77771
