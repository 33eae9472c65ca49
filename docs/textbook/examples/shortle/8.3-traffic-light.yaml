# Red is a stretch with no server. The queue grows in a straight line and drains in one.
model: queue
title: A traffic light
arrivals: {rate: 5}
service: {rate: 10}
servers: {schedule: [{for: 5, count: 0}, {for: 10, count: 1}]}
ask: [Wq, Lq]

# answer with --method fluid: Wq = 1.66667
# answer with --method fluid: Lq = 8.33333
