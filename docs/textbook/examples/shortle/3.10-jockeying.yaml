# Arrivals take the shorter line, and the last in a line moves over when it is two longer
# than the other. No server idles while someone waits, so the total is that of M/M/2.
model: chain
title: Two lines whose customers switch
variables: {a: {min: 0, max: 40}, b: {min: 0, max: 40}}
rules:
  - {when: a <= b and a < 40, rate: 1, set: {a: a + 1}}
  - {when: a > b, rate: 1, set: {b: b + 1}}
  - {when: a > 0 and a >= b, rate: 1, set: {a: a - 1}}
  - {when: a > 0 and a < b, rate: 1, set: {b: b - 1}}
  - {when: b > 0 and b >= a, rate: 1, set: {b: b - 1}}
  - {when: b > 0 and b < a, rate: 1, set: {a: a - 1}}
ask: [E(a + b), P(a + b = 0)]

# answer: E(a + b) = 1.33333
# answer: P(a + b = 0) = 0.333333
