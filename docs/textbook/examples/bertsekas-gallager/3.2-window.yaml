# A new packet enters only when one is acknowledged, so throughput times round trip is the
# window.
model: network
title: A window of seven packets
parameters: {window: 7}
stations:
  source: {service: {rate: 5}}
  hop1: {service: {rate: 4}}
  hop2: {servers: 2, service: {rate: 6}}
  hop3: {service: {rate: 4}}
population: window
route: [source, hop1, hop2, hop3]
ask:
  - throughput
  - W
  - L[hop1]
  - Wq[hop2]
  - var(n[hop3])

# answer: throughput = 3.2164
# answer: W = 2.17635
# answer: L[hop1] = 2.47254
# answer: Wq[hop2] = 0.0108996
# answer: var(n[hop3]) = 3.83032
