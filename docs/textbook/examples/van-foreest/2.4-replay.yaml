# The rule is run on the data, so each order can be followed by hand.
model: inventory
title: Twelve days of recorded demand
demand: {sequence: [3, 5, 1, 6, 4, 2, 6, 6, 1, 3, 5, 2]}
lead_time: 2
policy: {type: s-S, reorder_point: 6, order_up_to: 15}
costs: {holding: 1, backlog: 9, order: 20}
ask: [cost, on_hand, backlog, fill_rate, ready_rate, cycle_service]

# answer: cost = 17.4167
# answer: on_hand = 3.25
# answer: backlog = 0.833333
# answer: fill_rate = 0.772727
# answer: ready_rate = 0.75
# answer: cycle_service = 0
