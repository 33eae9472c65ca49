# Starts are weighed against holding, as for a production lot. The search tries whole
# numbers.
model: queue
title: The best threshold
parameters: {N: 1, K: 50, hold: 1}
arrivals: {rate: 3}
service: {distribution: erlang, k: 2, mean: 0.25}
start_at: N
optimize:
  vary: {N: {min: 1, max: 40, integer: true}}
  minimize: hold * L + K * start_rate
ask: [N, objective, Wq]

# answer: N = 9
# answer: objective = 10.6042
# answer: Wq = 1.89583
