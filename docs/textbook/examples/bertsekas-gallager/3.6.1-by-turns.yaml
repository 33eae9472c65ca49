# Taking turns makes each line's arrivals more regular than a coin does.
model: network
title: Two lines, used by turns
stations:
  node: {service: {rate: 10}}
  upper: {service: {rate: 1}}
  lower: {service: {rate: 1}}
arrivals: {node: {rate: 1}}
routing: {node: {choose: round-robin, among: [upper, lower]}}
ask:
  - W[upper]
  - W

# answer: W[upper] = 1.61803
# answer: W = 1.72915
