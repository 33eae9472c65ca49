# The wide stretch holds some traffic back, so the narrow one meets a lower and longer peak.
model: network
title: A rush through two stretches of road
stations:
  wide: {service: {rate: 25}}
  narrow: {service: {rate: 20}}
arrivals: {wide: {schedule: [{for: 20, rate: 10}, {for: 20, rate: 40}, {for: 40, rate: 5}]}}
routing: {wide: {narrow: 1}}
ask:
  - Wq[wide]
  - Wq[narrow]
  - Lq[narrow]

# answer with --method fluid: Wq[wide] = 4.375
# answer with --method fluid: Wq[narrow] = 3.40278
# answer with --method fluid: Lq[narrow] = 51.0417
