# A cost on the number present is a mean over time. A cost on each customer's time is
# multiplied by the arrival rate.
model: queue
title: Costs that are not linear
arrivals: {rate: 1.2}
service: {rate: 1}
servers: 2
ask:
  - 3 * E(n^2)
  - arrival_rate * E(sojourn^2)
  - arrival_rate * E(max(sojourn - 2, 0))
  - arrival_rate * E(max(wait - 1, 0)^2)
  - E(min(wait, 1.5))

# answer: 3 * E(n^2) = 22.5
# answer: arrival_rate * E(sojourn^2) = 5.4375
# answer: arrival_rate * E(max(sojourn - 2, 0)) = 0.478398
# answer: arrival_rate * E(max(wait - 1, 0)^2) = 0.758243
# answer: E(min(wait, 1.5)) = 0.393078
