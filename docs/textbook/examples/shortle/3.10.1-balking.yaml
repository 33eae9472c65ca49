# Someone who finds n present joins with chance 1/(n + 1). The queue is stable though
# arrivals outpace service.
model: queue
title: A long line puts people off
arrivals: {rate: 3}
service: {rate: 2}
join: 1 / (n + 1)
ask: [L, P(n = 0), p_block, entry_rate, Wq, P(wait > 1)]

# answer: L = 1.5
# answer: P(n = 0) = 0.22313
# answer: p_block = 0.482087
# answer: entry_rate = 1.55374
# answer: Wq = 0.465413
# answer: P(wait > 1) = 0.171378
