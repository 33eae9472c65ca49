# Two days' demand averages more than the reorder point, so most deliveries come too late.
model: inventory
title: A lamp shop orders up to 20 at 3
demand:
  distribution: discrete
  values: [1, 2, 3, 4, 5, 6]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: s-S, reorder_point: 3, order_up_to: 20}
costs: {holding: 40 * 0.5 / 30, backlog: 100 * 0.2, order: 50, charged: start}
ask: [cost, on_hand, backlog, fill_rate, ready_rate, cycle_service]

# answer: cost = 21.04
# answer: on_hand = 6.56533
# answer: backlog = 0.392041
# answer: fill_rate = 0.72418
# answer: ready_rate = 0.685958
# answer: cycle_service = 0.0359251
