# The variance of the time between departures follows from the mean wait.
model: network
title: Departures of E2/E4/1
stations:
  desk: {service: {distribution: erlang, k: 4, mean: 0.75}}
arrivals: {desk: {distribution: erlang, k: 2, mean: 1}}
route: [desk]
ask:
  - departure_scv[desk]
  - Wq[desk]

# answer: departure_scv[desk] = 0.402661
# answer: Wq[desk] = 0.757177
