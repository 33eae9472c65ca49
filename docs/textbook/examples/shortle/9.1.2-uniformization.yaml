# Uniformization lets a Poisson clock drive a discrete chain, and sums over the number of
# ticks.
model: chain
title: A machine and its spare, in time
variables: {down: {min: 0, max: 2}}
rules:
  - {when: down < 2, rate: 1, set: {down: down + 1}}
  - {when: down > 0, rate: 1.5, set: {down: down - 1}}
ask:
  - at(0.5, P(down = 0))
  - at(0.5, P(down = 2))
  - at(1, P(down = 0))
  - at(1, P(down = 2))

# answer with --method uniformization: at(0.5, P(down = 0)) = 0.701763
# answer with --method uniformization: at(0.5, P(down = 2)) = 0.0583449
# answer with --method uniformization: at(1, P(down = 0)) = 0.586453
# answer with --method uniformization: at(1, P(down = 2)) = 0.123738
