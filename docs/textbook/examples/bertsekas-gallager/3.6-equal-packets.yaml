# The first line spaces the packets out, so none waits at the second.
model: network
title: Equal packets on two lines
stations:
  first: {service: {distribution: deterministic, mean: 1}}
  second: {service: {distribution: deterministic, mean: 1}}
arrivals: {first: {rate: 0.6}}
route: [first, second]
ask:
  - W[first]
  - W[second]
  - W

# answer: W[first] = 1.75
# answer: W[second] = 1
# answer: W = 2.75
