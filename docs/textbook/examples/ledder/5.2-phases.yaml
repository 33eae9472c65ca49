# `late` is 1 while the service is in its second half. `service: {distribution: erlang, k:
# 2, rate: 30}` in a queue builds the same chain.
model: chain
title: M/E2/1, phase by phase
variables:
  n: {min: 0, max: unlimited, repeats_from: 2}
  late: {min: 0, max: 1}
rules:
  - {rate: 18, set: {n: n + 1}}
  - {when: "late < min(n, 1)", rate: "2 * 30 * (min(n, 1) - late)", set: {late: late + 1}}
  - {when: n > 0 and late > 0, rate: 2 * 30 * late, set: {n: n - 1, late: late - 1}}
ask: [P(n = 0), P(n = 1), P(n = 2), P(n = 5), P(n = 12), E(n)]

# answer: P(n = 0) = 0.4
# answer: P(n = 1) = 0.276
# answer: P(n = 2) = 0.15444
# answer: P(n = 5) = 0.0219628
# answer: P(n = 12) = 0.000212404
# answer: E(n) = 1.275
