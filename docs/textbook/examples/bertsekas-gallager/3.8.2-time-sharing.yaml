# It saturates at about 21 users. Beyond that, each further user only adds to the response
# time.
model: network
title: Twenty-five users share a processor
time_unit: s
stations:
  think: {servers: unlimited, service: {mean: 10 s}}
  cpu: {service: {mean: 500 ms}}
population: 25
route: [think, cpu]
ask:
  - throughput
  - utilization[cpu]
  - W[cpu]
  - W

# answer: throughput = 1.89956
# answer: utilization[cpu] = 0.949778
# answer: W[cpu] = 3.16097
# answer: W = 13.161
