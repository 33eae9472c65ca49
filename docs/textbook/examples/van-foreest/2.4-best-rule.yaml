# Parameters that the policy leaves out are chosen for the least cost.
model: inventory
title: The cheapest (s, S) rule
demand:
  distribution: discrete
  values: [0, 1, 2, 3, 4, 5]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: s-S}
costs: {holding: 40 * 0.5 / 30, backlog: 100 * 0.2, order: 50}
ask: [reorder_point, order_up_to, cost, fill_rate, order_rate]

# answer: reorder_point = 8
# answer: order_up_to = 26
# answer: cost = 14.2545
# answer: fill_rate = 0.982771
# answer: order_rate = 0.118184
