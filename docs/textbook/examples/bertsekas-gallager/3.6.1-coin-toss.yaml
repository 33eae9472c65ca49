# Each line gets a Poisson stream, and one may idle while the other has a queue.
model: network
title: Two lines, chosen by a coin
stations:
  node: {service: {rate: 10}}
  upper: {service: {rate: 1}}
  lower: {service: {rate: 1}}
arrivals: {node: {rate: 1}}
routing: {node: {upper: 0.5, lower: 0.5}}
ask:
  - W[upper]
  - W

# answer: W[upper] = 2
# answer: W = 2.11111
