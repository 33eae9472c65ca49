# A job that finds the second station full is lost, so the first station is not affected.
model: network
title: The last station overflows
stations:
  a: {service: {rate: 2}}
  b: {capacity: 3, service: {rate: 0.8}}
arrivals: {a: {rate: 1}}
route: [a, b]
blocking: loss
ask:
  - L[a]
  - L[b]
  - throughput

# answer: L[a] = 1
# answer: L[b] = 1.77507
# answer: throughput = 0.661247
