# Stock builds only at the production rate less the demand, and some backlog is allowed.
model: lot-size
title: The best production run
demand: 80
costs: {order: 50, holding: 0.5, backlog: 4}
production_rate: 200
ask: [quantity, cost, cycle_time]

# answer: quantity = 173.205
# answer: cost = 46.188
# answer: cycle_time = 2.16506
