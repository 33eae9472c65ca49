# More customers come than he can serve. `throughput` is what he is paid for.
model: queue
title: A barber with two chairs for waiting
time_unit: h
arrivals: {rate: 6/h}
service: {mean: 12 min}
capacity: 3
ask: [L, Lq, throughput]

# answer: L = 1.72578
# answer: Lq = 0.912072
# answer: throughput = 4.06855
