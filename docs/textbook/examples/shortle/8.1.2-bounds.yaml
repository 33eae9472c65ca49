# The times are whole minutes, so the wait is known exactly. At this moderate load the
# bounds are far apart.
model: queue
title: Bounds around an exact wait
time_unit: min
arrivals: {distribution: discrete, values: [10, 15], probabilities: [2/5, 3/5]}
service: {distribution: discrete, values: [9, 12], probabilities: [2/3, 1/3]}
ask: [Wq]

# answer: Wq = 0.377189
# answer with --method kingman-upper: Wq = 1.33333
# answer with --method marshall-lower: Wq = 0.307692
# answer with --method marchal-lower: Wq = 0
