# Failures then just lengthen the jobs, and the queue is M/G/1.
model: queue
title: A machine that fails only while it works
arrivals: {rate: 0.7}
service: {rate: 1}
breakdowns: {uptime: {mean: 8}, repair: {mean: 8/9}}
ask: [W, Wq, utilization]

# answer: W = 5.31111
# answer: Wq = 4.2
# answer: utilization = 0.777778
