# Each is slower than the machine of 4.3.3-machine.yaml, and less regular, but they work
# side by side.
model: queue
title: Two repairers in place of the machine
time_unit: min
arrivals: {rate: 18/h}
service: {mean: 5 min}
servers: 2
ask: [Wq, W, L]

# answer: Wq = 6.42857
# answer: W = 11.4286
# answer: L = 3.42857
