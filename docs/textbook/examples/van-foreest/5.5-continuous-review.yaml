# Every sale is reordered at once, so the number on order is Poisson.
model: inventory
title: Base stock, watched all the time
review: continuous
demand: {rate: 2}
lead_time: 2.5
policy: {type: base-stock, order_up_to: 7}
costs: {holding: 1, backlog: 5}
ask: [cost, on_hand, backlog, fill_rate, ready_rate, cycle_service]

# answer: cost = 3.53289
# answer: on_hand = 2.25548
# answer: backlog = 0.255481
# answer: fill_rate = 0.762183
# answer: ready_rate = 0.762183
# answer: cycle_service = 0.762183
