# `late` counts the servers in their second phase. Which of them it is does not matter.
model: chain
title: M/E2/2, phase by phase
variables:
  n: {min: 0, max: unlimited, repeats_from: 3}
  late: {min: 0, max: 2}
rules:
  - {rate: 1.6, set: {n: n + 1}}
  - {when: "late < min(n, 2)", rate: "2 * 1 * (min(n, 2) - late)", set: {late: late + 1}}
  - {when: n > 0 and late > 0, rate: 2 * 1 * late, set: {n: n - 1, late: late - 1}}
ask: [P(n = 0), P(n = 1 and late = 0) / P(n = 0), P(n = 2 and late = 2) / P(n = 0), E(n)]

# answer: P(n = 0) = 0.108696
# answer: P(n = 1 and late = 0) / P(n = 0) = 0.88
# answer: P(n = 2 and late = 2) / P(n = 0) = 0.28
# answer: E(n) = 3.74783
