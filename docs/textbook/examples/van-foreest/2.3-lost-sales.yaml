# Demand that finds the shelf empty is gone, so it is never reordered.
model: inventory
title: Base stock when customers do not wait
demand:
  distribution: discrete
  values: [0, 1, 2, 3, 4, 5]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: base-stock, order_up_to: 9}
costs: {holding: 2/3, lost_sale: 20}
shortage: lost
ask: [cost, on_hand, lost_rate, fill_rate, ready_rate]

# answer: cost = 6.31214
# answer: on_hand = 2.83802
# answer: lost_rate = 0.221006
# answer: fill_rate = 0.902854
# answer: ready_rate = 0.877869
