# Spectral expansion writes the probabilities as a sum of geometric terms, one for each root
# inside the unit circle.
model: chain
title: The unreliable machine as a chain
parameters: {lam: 0.8, eta: 0.125, theta: 1.125}
variables:
  n: {min: 0, max: unlimited, repeats_from: 1}
  up: {min: 0, max: 1}
rules:
  - {rate: lam, set: {n: n + 1}}
  - {when: n > 0 and up = 1, rate: 1, set: {n: n - 1}}
  - {when: up = 1, rate: eta, set: {up: 0}}
  - {when: up = 0, rate: theta, set: {up: 1}}
ask: [E(n), P(up = 1), P(n = 5 and up = 0)]

# answer with --method spectral-expansion: E(n) = 8.64
# answer with --method spectral-expansion: P(up = 1) = 0.9
# answer with --method spectral-expansion: P(n = 5 and up = 0) = 0.00638928
