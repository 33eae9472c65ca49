# With a routing for each class, no caller returns to a team that has already served them.
model: network
title: The insurer's calls, by kind
time_unit: h
stations:
  menu: {service: {mean: 30 s}}
  claims: {servers: 3, service: {mean: 6 min}}
  policy: {servers: 7, service: {mean: 20 min}}
classes:
  one:
    arrivals: {menu: {rate: 19.25}}
    routing: {menu: {claims: 1}, claims: {policy: 0.02}}
  two:
    arrivals: {menu: {rate: 15.75}}
    routing: {menu: {policy: 1}, policy: {claims: 0.01}}
ask:
  - L[menu, one]
  - L[claims, one]
  - L[policy, one]
  - L[policy, two]
  - L
  - W[two]

# answer: L[menu, one] = 0.226471
# answer: L[claims, one] = 2.68283
# answer: L[policy, one] = 0.161723
# answer: L[policy, two] = 6.61594
# answer: L = 9.8942
# answer: W[two] = 0.433218
