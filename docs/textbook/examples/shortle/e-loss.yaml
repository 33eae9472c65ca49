# The offered load is 8, so nearly half of the arrivals are lost.
model: queue
title: Five servers and no queue
arrivals: {rate: 4}
service: {mean: 2}
servers: 5
capacity: 5
ask: [entry_rate, utilization, p_block, arrival_rate - entry_rate, L, P(n <= 3)]

# answer: entry_rate = 2.08397
# answer: utilization = 0.833587
# answer: p_block = 0.479008
# answer: arrival_rate - entry_rate = 1.91603
# answer: L = 4.16793
# answer: P(n <= 3) = 0.221612
