# A server costs half as much as a customer in the system.
model: queue
title: How many servers for Erlang service?
parameters: {c: 2}
arrivals: {rate: 1.5}
service: {distribution: erlang, k: 2, mean: 1}
servers: c
optimize:
  vary: {c: {min: 1, max: 4, integer: true}}
  minimize: 0.5 * c + L
ask: [c, objective, L]

# answer: c = 3
# answer: objective = 3.18442
# answer: L = 1.68442
