# The fast setting costs more to run. The objective weighs each setting's cost by the share
# of time that it is on.
model: queue
title: When should the polisher speed up?
time_unit: min
parameters: {switch_at: 3}
arrivals: {mean: 30}
service: {rate: "if(n < switch_at, 1/40, 1/20)"}
optimize:
  vary: {switch_at: {values: [2, 3, 4]}}
  minimize: 15 * P(n >= 1 and n < switch_at) + 24 * P(n >= switch_at)
ask: [switch_at, objective, W]

# answer: switch_at = 2
# answer: objective = 16.8
# answer: W = 72
