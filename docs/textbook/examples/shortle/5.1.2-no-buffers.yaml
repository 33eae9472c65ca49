# A job that has finished at a keeps its place there until b is free.
model: network
title: Two stations without buffers
stations:
  a: {capacity: 1, service: {rate: 3}}
  b: {capacity: 1, service: {rate: 3}}
arrivals: {a: {rate: 2}}
route: [a, b]
ask:
  - P(n[a] = 0 and n[b] = 0)
  - P(n[a] = 1 and n[b] = 0)
  - P(n[a] = 1 and n[b] = 1)
  - p_block[a]
  - throughput

# answer: P(n[a] = 0 and n[b] = 0) = 0.333333
# answer: P(n[a] = 1 and n[b] = 0) = 0.296296
# answer: P(n[a] = 1 and n[b] = 1) = 0.148148
# answer: p_block[a] = 0.444444
# answer: throughput = 1.11111
