# Shopping is a station with unlimited servers. Its output is Poisson, so the checkout is a
# plain M/M/c.
model: network
title: A supermarket
time_unit: min
parameters: {counters: 4}
stations:
  aisles: {servers: unlimited, service: {mean: 45 min}}
  checkout: {servers: counters, service: {mean: 4 min}}
arrivals: {aisles: {rate: 40/h}}
route: [aisles, checkout]
ask:
  - Wq[checkout]
  - Lq[checkout]
  - L[checkout]
  - L[aisles]
  - L
  - P(n[checkout] = 0)

# answer: Wq[checkout] = 1.13525
# answer: Lq[checkout] = 0.756837
# answer: L[checkout] = 3.4235
# answer: L[aisles] = 30
# answer: L = 33.4235
# answer: P(n[checkout] = 0) = 0.059867
