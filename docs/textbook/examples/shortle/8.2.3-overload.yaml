# The server hardly ever idles, so a late customer's wait is a long sum and nearly normal.
model: queue
title: The wait under overload
time_unit: min
arrivals: {rate: 20/h}
service: {mean: 4}
horizon: 48 h
ask:
  - customer(401, Wq)
  - customer(401, P(wait <= 500))
  - customer(101, P(wait <= 0))

# answer with --method central-limit: customer(401, Wq) = 400
# answer with --method central-limit: customer(401, P(wait <= 500)) = 0.841345
# answer with --method central-limit: customer(101, P(wait <= 0)) = 0.0227501
