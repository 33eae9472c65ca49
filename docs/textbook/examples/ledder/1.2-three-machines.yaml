# Only working machines fail, so Little's law needs `entry_rate` and not the rate of one
# machine.
model: queue
title: Three machines and two crews
arrivals: {rate: 1}
population: 3
service: {rate: 2}
servers: 2
capacity: 3
ask: [P(n = 0), Lq, entry_rate, Wq, W, L]

# answer: P(n = 0) = 0.290909
# answer: Lq = 0.0545455
# answer: entry_rate = 1.96364
# answer: Wq = 0.0277778
# answer: W = 0.527778
# answer: L = 1.03636
