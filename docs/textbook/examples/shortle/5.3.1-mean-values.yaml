# An arriving machine sees the network as it would be without that machine. The method
# builds up from an empty network.
model: network
title: The two machines by mean values
stations:
  up: {servers: 2, service: {rate: 2}}
  local: {servers: 1, service: {rate: 1}}
  special: {service: {rate: 3}}
population: 2
routing: {up: {local: 3/4, special: 1/4}, local: {up: 2/3, special: 1/3}, special: {up: 1}}
ask:
  - W[local]
  - W[special]
  - throughput[local]
  - L[up]
  - L[local]
  - P(n[up] = 1)

# answer with --method mva: W[local] = 1.52941
# answer with --method mva: W[special] = 0.372549
# answer with --method mva: throughput[local] = 0.818182
# answer with --method mva: L[up] = 0.545455
# answer with --method mva: L[local] = 1.25134
# answer with --method mva: P(n[up] = 1) = 0.352941
