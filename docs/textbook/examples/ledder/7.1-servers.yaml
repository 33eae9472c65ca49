# `ratio` is the cost of a server over that of a customer. Add a server while it lowers L by
# more than that.
model: queue
title: Servers against customers present
parameters: {gamma: 2.4, ratio: 0.25, c: 3}
arrivals: {rate: gamma}
service: {rate: 1}
servers: c
optimize:
  vary: {c: {min: 1, max: 12, integer: true}}
  minimize: ratio * c + L
ask: [c, objective, L]

# answer: c = 5
# answer: objective = 3.75477
# answer: L = 2.50477
