# In order of arrival the mean wait would be 0.75.
model: queue
title: Shortest job first
arrivals: {rate: 3}
service: {rate: 4}
discipline: spt
ask: [Wq, L, p_wait]

# answer: Wq = 0.388839
# answer: L = 1.91652
# answer: p_wait = 0.75
