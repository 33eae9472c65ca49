# Each defect is a customer, so an item is a batch. The rate counts items, and L counts
# defects.
model: queue
title: Items with one or two defects
time_unit: h
arrivals:
  rate: 3/h
  batch: {distribution: discrete, values: [1, 2], probabilities: [1/3, 2/3]}
service: {mean: 10 min}
ask: [L, utilization, P(n = 1), P(n = 2), P(n = 5)]

# answer: L = 7
# answer: utilization = 0.833333
# answer: P(n = 1) = 0.0833333
# answer: P(n = 2) = 0.0972222
# answer: P(n = 5) = 0.0607639
