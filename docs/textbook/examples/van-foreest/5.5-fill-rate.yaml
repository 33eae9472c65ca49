# A target takes the place of a backlog cost, which is hard to know.
model: inventory
title: The cheapest rule that fills 98% of the demand
demand:
  distribution: discrete
  values: [1, 2, 3, 4, 5, 6]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: r-Q}
costs: {holding: 2/3, order: 50}
target: [fill_rate >= 98%]
ask: [reorder_point, quantity, cost, fill_rate, order_rate]

# answer: reorder_point = 10
# answer: quantity = 22
# answer: cost = 15.2708
# answer: fill_rate = 0.980106
# answer: order_rate = 0.148864
