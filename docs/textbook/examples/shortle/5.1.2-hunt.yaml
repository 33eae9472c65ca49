# Blocking wastes capacity. Raise the arrival rate to 2/3 and the line is unstable, though
# each server works at rate 1.
model: network
title: An unlimited queue before two coupled stations
stations:
  a: {service: {rate: 1}}
  b: {capacity: 1, service: {rate: 1}}
arrivals: {a: {rate: 0.5}}
route: [a, b]
ask:
  - L
  - W
  - L[b]

# answer: L = 2.8
# answer: W = 5.6
# answer: L[b] = 0.5
