# Repairs stretch the job in hand. With Poisson arrivals the means are exact.
model: queue
title: A machine that fails while it works
time_unit: h
arrivals: {rate: 4/h}
service: {distribution: deterministic, mean: 10 min}
breakdowns: {uptime: {mean: 3 h}, repair: {mean: 30 min}}
ask: [Wq, W, utilization]

# answer: Wq = 0.590278
# answer: W = 0.784722
# answer: utilization = 0.777778
