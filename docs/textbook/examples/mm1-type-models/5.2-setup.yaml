# It is switched off when idle. An exponential setup adds its whole mean to the stay.
model: queue
title: A machine that must warm up
arrivals: {rate: 0.75}
service: {rate: 1}
setup: {mean: 2}
ask: [W, Wq, utilization, start_rate, P(sojourn > 10)]

# answer: W = 6
# answer: Wq = 5
# answer: utilization = 0.75
# answer: start_rate = 0.075
# answer: P(sojourn > 10) = 0.157432
