# The arrival rate first rises with the number present, and then falls to zero.
model: queue
title: A crowd draws customers, up to a point
time_unit: h
arrivals: {rate: "pick(n, 10, 10, 20, 20, 5, 0)"}
service: {mean: 2 min}
servers: 2
ask: [arrival_rate, L, Lq, W, Wq]

# answer: arrival_rate = 10.4984
# answer: L = 0.372863
# answer: Lq = 0.0229174
# answer: W = 0.0355163
# answer: Wq = 0.00218295
