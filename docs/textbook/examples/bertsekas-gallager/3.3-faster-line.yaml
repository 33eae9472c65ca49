# Change `speed`: the number of packets stays, and the delay falls in proportion.
model: queue
title: Ten times the traffic on a line ten times as fast
time_unit: s
parameters: {speed: 10}
arrivals: {rate: speed * 30}
service: {mean: 1000 / (speed * 50000)}
ask: [L, W, Wq]

# answer: L = 1.5
# answer: W = 0.005
# answer: Wq = 0.003
