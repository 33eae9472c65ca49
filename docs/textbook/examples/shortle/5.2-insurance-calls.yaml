# A menu sends callers to one of two teams, who pass a few on to each other. What a routing
# row leaves out leaves the network.
model: network
title: Calls to an insurer
time_unit: h
stations:
  menu: {service: {mean: 30 s}}
  claims: {servers: 3, service: {mean: 6 min}}
  policy: {servers: 7, service: {mean: 20 min}}
arrivals: {menu: {rate: 35}}
routing: {menu: {claims: 55%, policy: 45%}, claims: {policy: 0.02}, policy: {claims: 0.01}}
ask:
  - throughput[policy]
  - Lq[menu]
  - Lq[claims]
  - Lq[policy]
  - L
  - W

# answer: throughput[policy] = 16.1382
# answer: Lq[menu] = 0.120098
# answer: Lq[claims] = 0.764788
# answer: Lq[policy] = 1.40153
# answer: L = 9.89863
# answer: W = 0.282818
