# `optimize` searches the whole numbers. Too few agents for the load count as infeasible.
model: queue
title: The fewest agents who answer nine calls in ten at once
time_unit: min
parameters: {c: 20}
arrivals: {rate: 30/h}
service: {mean: 5 min}
servers: c
optimize:
  vary: {c: {min: 1, max: 20, integer: true}}
  minimize: c
  subject_to: [1 - p_wait >= 0.9]
ask: [c, p_wait, Wq]

# answer: c = 6
# answer: p_wait = 0.0474448
# answer: Wq = 0.0677783
