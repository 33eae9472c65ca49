# Every error costs seven more frames, so a packet holds the line for 1 plus 7 times a
# geometric count.
model: queue
title: Go back seven frames
parameters: {frames: 7, p: 0.1}
arrivals: {rate: 0.3}
service: {distribution: geometric, mean: p / (1 - p), min: 0, times: frames, plus: 1}
ask: [Wq, W, utilization]

# answer: Wq = 2.96032
# answer: W = 4.7381
# answer: utilization = 0.533333
