# Working counts as a station too, so the two machines circulate for ever.
model: network
title: Two machines and two kinds of repair
stations:
  up: {servers: 2, service: {rate: 2}}
  local: {servers: 1, service: {rate: 1}}
  special: {service: {rate: 3}}
population: 2
routing: {up: {local: 3/4, special: 1/4}, local: {up: 2/3, special: 1/3}, special: {up: 1}}
ask:
  - P(n[up] = 2)
  - P(n[local] = 2)
  - P(n[special] = 0)
  - P(n[special] = 1)
  - P(n[special] = 2)
  - throughput

# answer: P(n[up] = 2) = 0.0962567
# answer: P(n[local] = 2) = 0.433155
# answer with --method convolution: P(n[special] = 0) = 0.818182
# answer with --method convolution: P(n[special] = 1) = 0.160428
# answer with --method convolution: P(n[special] = 2) = 0.0213904
# answer with --method convolution: throughput = 1.09091
