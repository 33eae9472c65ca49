# This routing has no product form, so the network is solved as a chain.
model: network
title: Go to the emptier station
stations:
  a: {service: {rate: 1}}
  b: {service: {rate: 2}}
  c: {service: {rate: 4}}
population: 2
routing:
  a: {choose: shortest-queue, among: [b, c]}
  b: {choose: shortest-queue, among: [a, c]}
  c: {choose: shortest-queue, among: [a, b]}
ask:
  - P(n[a] = 0)
  - P(n[b] = 0)
  - P(n[c] = 0)
  - throughput

# answer: P(n[a] = 0) = 0.142857
# answer: P(n[b] = 0) = 0.285714
# answer: P(n[c] = 0) = 0.571429
# answer: throughput = 0.857143
