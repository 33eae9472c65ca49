# The scv of the first station's departures is that of the second's arrivals.
model: network
title: Variability travels down the line
time_unit: h
stations:
  first: {service: {mean: 20 min, scv: 0.5}}
  second: {service: {mean: 25 min, scv: 0.5}}
arrivals: {first: {rate: 2/h, scv: 2}}
route: [first, second]
ask:
  - W[first]
  - departure_scv[first]
  - W[second]
  - W

# answer with --method sakasegawa: W[first] = 1.16667
# answer with --method sakasegawa: departure_scv[first] = 1.33333
# answer with --method sakasegawa: W[second] = 2.32639
# answer with --method sakasegawa: W = 3.49306
