# One class circulates and the other passes through. Processor sharing lets them differ in
# their service times.
model: network
title: Users and web requests share a computer
stations:
  think: {servers: unlimited, service: {mean: 4}}
  cpu: {discipline: ps}
  disk: {service: {mean: 0.2}}
classes:
  users: {population: 3, route: [think, cpu, disk], service: {cpu: {mean: 0.8}}}
  web:
    arrivals: {cpu: {rate: 1.5}}
    routing: {cpu: {disk: 0.6}}
    service: {cpu: {mean: 0.2}}
ask:
  - throughput[users]
  - W[web]
  - L[cpu, users]
  - L[disk, web]
  - utilization[cpu]

# answer: throughput[users] = 0.502495
# answer: W[web] = 0.696293
# answer: L[cpu, users] = 0.856381
# answer: L[disk, web] = 0.248848
# answer: utilization[cpu] = 0.701996
