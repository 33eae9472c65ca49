# The approximation draws a packet's length afresh at each line, and adds the delays along a
# path.
model: network
title: Every line as a queue of its own
time_unit: s
stations:
  ab: {service: {rate: 25}}
  bc: {service: {rate: 40}}
  cd: {service: {rate: 20}}
  wire: {servers: unlimited, service: {distribution: deterministic, mean: 30 ms}}
classes:
  x: {arrivals: {ab: {rate: 8}}, route: [ab, bc], same_work: true}
  y: {arrivals: {bc: {rate: 10}}, route: [bc, wire, cd], same_work: true}
  z: {arrivals: {ab: {rate: 5}}, route: [ab, bc, wire, cd], same_work: true}
ask:
  - L[bc]
  - W
  - W[x]
  - W[y]
  - W[z]

# answer with --method kleinrock: L[bc] = 1.35294
# answer with --method kleinrock: W = 0.255925
# answer with --method kleinrock: W[x] = 0.142157
# answer with --method kleinrock: W[y] = 0.288824
# answer with --method kleinrock: W[z] = 0.372157
