# The server starts once two are there and takes five at most. Latecomers wait for the next
# round.
model: queue
title: Batches of two to five
arrivals: {rate: 3}
service: {rate: 1, batch: {min: 2, max: 5, late_join: false}}
ask: [Lq, L, Wq, utilization]

# answer: Lq = 4.44186
# answer: L = 7.44186
# answer: Wq = 1.48062
# answer: utilization = 0.864657
