# Each wait's law follows from the one before. The means rise toward the long-run value of
# 8.1.2-bounds.yaml.
model: queue
title: The first customers of a queue on whole minutes
time_unit: min
arrivals: {distribution: discrete, values: [10, 15], probabilities: [2/5, 3/5]}
service: {distribution: discrete, values: [9, 12], probabilities: [2/3, 1/3]}
ask:
  - customer(1, Wq)
  - customer(2, Wq)
  - customer(3, Wq)
  - customer(4, Wq)
  - customer(4, P(wait = 0))
  - customer(4, P(wait = 2))

# answer: customer(1, Wq) = 0
# answer: customer(2, Wq) = 0.266667
# answer: customer(3, Wq) = 0.337778
# answer: customer(4, Wq) = 0.360296
# answer: customer(4, P(wait = 0)) = 0.827556
# answer: customer(4, P(wait = 2)) = 0.110815
