# `repeats_from` promises that the rules are the same at all higher levels, so nothing is
# truncated.
model: chain
title: A queue as levels and phases
variables:
  n: {min: 0, max: unlimited, repeats_from: 1}
  stage: {min: 0, max: 1}
rules:
  - {rate: 1, set: {n: n + 1}}
  - {when: n > 0 and stage = 0, rate: 2, set: {stage: 1}}
  - {when: n > 0 and stage = 1, rate: 4, set: {n: n - 1, stage: 0}}
ask: [E(n), P(n = 0), P(n = 1), P(n > 5), P(stage = 1)]

# answer: E(n) = 2.5
# answer: P(n = 0) = 0.25
# answer: P(n = 1) = 0.21875
# answer: P(n > 5) = 0.124886
# answer: P(stage = 1) = 0.25
