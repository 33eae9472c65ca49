# Each start costs 150, so the server stays off until enough customers are there.
model: queue
title: Let work pile up before starting
parameters: {level: 1}
arrivals: {rate: 0.6}
service: {distribution: erlang, k: 2, mean: 1}
start_at: level
optimize:
  vary: {level: {min: 1, max: 30, integer: true}}
  minimize: 150 * start_rate + 2 * L
ask: [level, objective, start_rate, L]

# answer: level = 6
# answer: objective = 13.55
# answer: start_rate = 0.04
# answer: L = 3.775
