# There are four states, few enough to balance by hand.
model: queue
title: Two servers and one seat
arrivals: {rate: 2}
service: {rate: 2}
servers: 2
capacity: 3
ask: [P(n = 0), p_block, L, Lq, Wq, W]

# answer: P(n = 0) = 0.363636
# answer: p_block = 0.0909091
# answer: L = 1
# answer: Lq = 0.0909091
# answer: Wq = 0.05
# answer: W = 0.55
