# Regular service smooths a Poisson stream, and more so the busier the server is.
model: network
title: How regular are the departures?
stations:
  desk: {service: {distribution: erlang, k: 4, mean: 1}}
arrivals: {desk: {rate: 0.7}}
route: [desk]
ask:
  - departure_scv[desk]
  - throughput

# answer: departure_scv[desk] = 0.6325
# answer: throughput = 0.7
