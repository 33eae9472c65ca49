# The three service levels count different things: units, days and deliveries.
model: inventory
title: Order up to 22 every fifth day
demand:
  distribution: discrete
  values: [1, 2, 3, 4, 5, 6]
  probabilities: [1/6, 1/5, 1/4, 1/8, 11/120, 1/6]
lead_time: 2
policy: {type: T-S, interval: 5, order_up_to: 22}
costs: {holding: 40 * 0.5 / 30, backlog: 100 * 0.2, order: 50}
ask: [cost, on_hand, backlog, fill_rate, ready_rate, cycle_service]

# answer: cost = 26.6258
# answer: on_hand = 6.24802
# answer: backlog = 0.623022
# answer: fill_rate = 0.862076
# answer: ready_rate = 0.834071
# answer: cycle_service = 0.470797
