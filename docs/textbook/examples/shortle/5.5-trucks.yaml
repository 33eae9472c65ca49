# A road is a station with unlimited servers. Only the mean of a travel time matters.
model: network
title: Eight trucks on a round trip
time_unit: h
stations:
  loader: {service: {mean: 4 min}}
  road: {servers: unlimited, service: {distribution: uniform, min: 10 min, max: 20 min}}
  crusher: {servers: 2, service: {mean: 5 min}}
  back: {servers: unlimited, service: {distribution: deterministic, mean: 9 min}}
population: 8
route: [loader, road, crusher, back]
ask:
  - throughput
  - Wq[loader]
  - P(n[loader] = 0)
  - L[road]

# answer: throughput = 11.8551
# answer: Wq[loader] = 0.10807
# answer: P(n[loader] = 0) = 0.209662
# answer: L[road] = 2.96377
