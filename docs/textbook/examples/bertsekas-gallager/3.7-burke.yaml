# The first one's departures are Poisson, and the two counts at any moment are independent.
model: network
title: Two M/M/1 queues in a row
stations:
  first: {service: {rate: 2}}
  second: {service: {rate: 1.6}}
arrivals: {first: {rate: 1}}
routing: {first: {second: 1}}
ask:
  - P(n[first] = 1 and n[second] = 2)
  - P(n[first] + n[second] > 4)
  - W
  - departure_scv[first]
  - P(sojourn[second] > 2)

# answer: P(n[first] = 1 and n[second] = 2) = 0.0366211
# answer: P(n[first] + n[second] > 4) = 0.191544
# answer: W = 2.66667
# answer: departure_scv[first] = 1
# answer: P(sojourn[second] > 2) = 0.301194
