# The approximation scales the counts by (N - 1) / N in place of solving the network with
# one job fewer.
model: network
title: Mean values without the recursion
stations:
  cpu: {service: {mean: 0.02}}
  fast: {service: {mean: 0.03}}
  slow: {service: {mean: 0.06}}
population: 12
routing: {cpu: {cpu: 0.1, fast: 0.6, slow: 0.3}, fast: {cpu: 1}, slow: {cpu: 1}}
ask:
  - throughput[cpu]
  - L[cpu]
  - L[slow]
  - W[fast]

# answer with --method schweitzer: throughput[cpu] = 45.4545
# answer with --method schweitzer: L[cpu] = 5.45455
# answer with --method schweitzer: L[slow] = 3.27273
# answer with --method schweitzer: W[fast] = 0.12
