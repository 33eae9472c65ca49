# Set `service.sd` to 0 and to 2 minutes. The wait doubles from one to the other.
model: queue
title: What variable service costs
time_unit: min
arrivals: {rate: 18/h}
service: {mean: 2 min, sd: 1.2 min}
ask: [L, Wq]

# answer: L = 1.212
# answer: Wq = 2.04
