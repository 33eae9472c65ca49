# A day's demand can exceed a lot, and then one order holds several.
model: inventory
title: Lots of three at a reorder point of ten
demand:
  distribution: discrete
  values: [1, 2, 3, 4, 5, 6]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: r-Q, reorder_point: 10, quantity: 3}
costs: {holding: 0.5 * 100 / 30, backlog: 10, charged: start}
ask: [cost, on_hand, backlog, fill_rate, ready_rate, cycle_service]

# answer: cost = 9.19136
# answer: on_hand = 5.45926
# answer: backlog = 0.00925926
# answer: fill_rate = 0.871316
# answer: ready_rate = 0.80822
# answer: cycle_service = 0.770884
