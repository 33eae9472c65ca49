# Failed units go to a base or a depot. Find the cheapest mix that keeps enough of the fleet
# running.
model: network
title: Spares and repair channels for a fleet of five
parameters: {units: 5, alpha: 0.5, beta: 0.5, y: 3, cb: 2, cd: 2}
stations:
  up: {servers: units, service: {rate: 1}}
  base: {servers: cb, service: {rate: 5}}
  depot: {servers: cd, service: {rate: 5}}
population: units + y
routing:
  up: {base: alpha, depot: 1 - alpha}
  base: {up: 1 - beta, depot: beta}
  depot: {up: 1}
optimize:
  vary:
    y: {min: 0, max: 5, integer: true}
    cb: {min: 1, max: 4, integer: true}
    cd: {min: 1, max: 4, integer: true}
  minimize: 20 * y + 8 * cb + 10 * cd
  subject_to: ["P(n[up] >= units) >= 0.9", "P(n[up] >= 4) >= 0.98"]
ask:
  - cb
  - cd
  - y
  - objective
  - P(n[up] >= units)
  - P(n[up] >= 4)

# answer: cb = 2
# answer: cd = 2
# answer: y = 3
# answer: objective = 96
# answer: P(n[up] >= units) = 0.938123
# answer: P(n[up] >= 4) = 0.981879
