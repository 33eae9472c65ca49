# `E(min(n, 4))` is the mean number of busy servers.
model: queue
title: Four servers and room for twenty
arrivals: {rate: 23}
service: {rate: 6}
servers: 4
capacity: 20
ask:
  - entry_rate
  - L
  - Lq
  - E(min(n, 4))
  - p_block

# answer: entry_rate = 22.2111
# answer: L = 9.55406
# answer: Lq = 5.85221
# answer: E(min(n, 4)) = 3.70185
# answer: p_block = 0.0342996
