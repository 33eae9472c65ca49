# The day starts empty, so early customers wait less than the long run suggests.
model: queue
title: The wait of the eighth appointment
arrivals: {distribution: deterministic, mean: 1.25}
service: {rate: 1}
ask:
  - customer(8, Wq)
  - customer(8, P(wait <= 1))

# answer: customer(8, Wq) = 0.950209
# answer: customer(8, P(wait <= 1)) = 0.685624
