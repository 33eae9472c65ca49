# A rare, long stop adds little to the mean time of a job and much to its variance.
model: queue
title: A machine that needs adjusting now and then
time_unit: h
arrivals: {rate: 9/16}
service: {mean: 1.5, sd: 0.5}
adjustments: {probability: 1/30, duration: {mean: 5, sd: 2}}
ask: [Wq, W, utilization]

# answer: Wq = 17.85
# answer: W = 19.5167
# answer: utilization = 0.9375
