# It pauses two minutes at a time until there is work. That adds half a pause to the mean
# wait.
model: queue
title: A drill press that rests when idle
time_unit: min
arrivals: {mean: 4 min}
service: {mean: 3 min}
vacation: {distribution: deterministic, mean: 2 min}
ask: [L, Wq, P(n = 0), utilization]

# answer: L = 3.25
# answer: Wq = 10
# answer: P(n = 0) = 0.196735
# answer: utilization = 0.75
