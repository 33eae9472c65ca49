# The server turns fast at low + gap customers, and slow again only when low are left. The
# chain remembers the speed.
model: chain
title: Two thresholds, since switching costs money
parameters: {low: 1, gap: 3}
variables:
  n: {min: 0, max: unlimited, repeats_from: low + gap + 1}
  fast: {min: 0, max: 1}
rules:
  - {when: fast = 0 and n + 1 < low + gap, rate: 1, set: {n: n + 1}}
  - {when: fast = 1 or n + 1 >= low + gap, rate: 1, set: {n: n + 1, fast: 1}}
  - {when: fast = 0 and n > 0, rate: 0.9, set: {n: n - 1}}
  - {when: fast = 1 and n > low + 1, rate: 2, set: {n: n - 1}}
  - {when: fast = 1 and n > 0 and n <= low + 1, rate: 2, set: {n: n - 1, fast: 0}}
optimize:
  vary: {low: {min: 0, max: 5, integer: true}, gap: {min: 1, max: 10, integer: true}}
  minimize: E(n) + 15 * P(fast = 1) + 10 * P(fast = 0 and n = low + gap - 1)
ask: [low, gap, objective]

# answer: low = 2
# answer: gap = 4
# answer: objective = 6.48204
