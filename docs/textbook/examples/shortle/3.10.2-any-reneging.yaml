# `patience` belongs to one customer. A total rate of leaving that is some other function of
# n is one more rule in a chain.
model: chain
title: Reneging at any rate
parameters: {mu: 2, alpha: 0.2}
variables: {n: {min: 0, max: unlimited}}
rules:
  - {rate: 5, set: {n: n + 1}}
  - {when: n >= 1, rate: mu, set: {n: n - 1}}
  - {when: n >= 2, rate: exp(alpha * n / mu), set: {n: n - 1}}
ask: [E(n), P(n = 0), P(n > 20)]

# answer: E(n) = 10.2627
# answer: P(n = 0) = 0.00373689
# answer: P(n > 20) = 0.00405339
