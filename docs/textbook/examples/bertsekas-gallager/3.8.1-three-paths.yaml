# Each line carries the sum of the classes that cross it.
model: network
title: Three paths over three lines
stations:
  ab: {service: {rate: 25}}
  bc: {service: {rate: 40}}
  cd: {service: {rate: 20}}
classes:
  x: {arrivals: {ab: {rate: 8}}, route: [ab, bc]}
  y: {arrivals: {bc: {rate: 10}}, route: [bc, cd]}
  z: {arrivals: {ab: {rate: 5}}, route: [ab, bc, cd]}
ask:
  - L
  - W
  - W[x]
  - W[z]
  - throughput[bc]
  - L[cd, y]

# answer: L = 5.43627
# answer: W = 0.23636
# answer: W[x] = 0.142157
# answer: W[z] = 0.342157
# answer: throughput[bc] = 23
# answer: L[cd, y] = 2
