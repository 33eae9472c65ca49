# Gaps and lengths at the second line are dependent. Its delay is below the 3.33 of an M/M/1
# queue.
model: network
title: A packet keeps its length
stations:
  first: {service: {mean: 1}}
  second: {service: {mean: 1}}
arrivals: {first: {rate: 0.7}}
route: [first, second]
same_work: true
ask:
  - W[first]
  - W[second]
  - W

# answer: W[first] = 3.33333
# answer: W[second] = 2.92088
# answer: W = 6.25421
