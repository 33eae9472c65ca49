# The spell starts with two present and ends when one is left, which makes it a hitting
# time.
model: chain
title: How long do two of three servers stay busy?
variables: {n: {min: 0, max: unlimited, repeats_from: 3}}
initial: {n: 2}
rules:
  - {rate: 1.8, set: {n: n + 1}}
  - {when: n > 0, rate: "min(n, 3)", set: {n: n - 1}}
ask: [hitting_time(n = 1), hitting_time(n = 0), E(n)]

# answer: hitting_time(n = 1) = 1.25
# answer: hitting_time(n = 0) = 4.5
# answer: E(n) = 2.33212
