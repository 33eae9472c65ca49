# When capacity costs the same however it is divided, a single server is best.
model: queue
title: Many slow servers or one fast one?
parameters: {c: 2, mu: 10}
arrivals: {rate: 8}
service: {rate: mu}
servers: c
optimize:
  vary: {c: {min: 1, max: 4, integer: true}, mu: {min: 1, max: 30}}
  minimize: 2 * c * mu + 9 * L
ask: [c, mu, objective]

# answer: c = 1
# answer: mu = 14
# answer: objective = 40
