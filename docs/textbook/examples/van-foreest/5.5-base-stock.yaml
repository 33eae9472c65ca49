# Each day's sales are reordered. The level weighs holding against backlog over the lead
# time.
model: inventory
title: The best base stock
demand:
  distribution: discrete
  values: [1, 2, 3, 4, 5, 6]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: base-stock}
costs: {holding: 0.5 * 100 / 30, backlog: 10, charged: start}
ask: [order_up_to, cost, ready_rate]

# answer: order_up_to = 9
# answer: cost = 6.35266
# answer: ready_rate = 0.468595
