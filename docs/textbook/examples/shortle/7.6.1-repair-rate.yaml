# Working machines earn money and a faster repairer costs more. The rate is varied
# continuously.
model: queue
title: How fast should repairs be?
parameters: {mu: 1}
arrivals: {mean: 8}
population: 6
service: {rate: mu}
optimize:
  vary: {mu: {min: 0.2, max: 5}}
  maximize: 50 * (6 - L) - 30 * mu
ask: [mu, objective]

# answer: mu = 1.45267
# answer: objective = 221.398
