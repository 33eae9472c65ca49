# The level is n and the phase is `ready`. Each level's probabilities are those of the one
# below times a matrix R.
model: chain
title: The setup model as a chain
variables:
  n: {min: 0, max: unlimited, repeats_from: 2}
  ready: {min: 0, max: 1}
rules:
  - {rate: 0.75, set: {n: n + 1}}
  - {when: n > 0 and ready = 0, rate: 0.5, set: {ready: 1}}
  - {when: n > 1 and ready = 1, rate: 1, set: {n: n - 1}}
  - {when: n = 1 and ready = 1, rate: 1, set: {n: 0, ready: 0}}
ask: [E(n), var(n), P(n = 0), P(n = 3 and ready = 1)]

# answer with --method matrix-geometric: E(n) = 4.5
# answer with --method matrix-geometric: var(n) = 15.75
# answer with --method matrix-geometric: P(n = 0) = 0.1
# answer with --method matrix-geometric: P(n = 3 and ready = 1) = 0.102938
