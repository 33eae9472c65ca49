# Each departure is replaced at once. The three servers fix the throughput, and Little's
# theorem gives the stay.
model: network
title: A system that is always full
stations:
  pool: {servers: 3, service: {mean: 2}}
population: 10
routing: {pool: {pool: 1}}
ask:
  - W
  - throughput
  - Lq[pool]

# answer: W = 6.66667
# answer: throughput = 1.5
# answer: Lq[pool] = 7
