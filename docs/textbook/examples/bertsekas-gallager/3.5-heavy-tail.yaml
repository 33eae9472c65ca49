# The load is 0.6, but the service time has no finite variance.
model: queue
title: Stable, with an infinite mean wait
arrivals: {rate: 0.2}
service: {distribution: pareto, shape: 1.5, min: 1}
ask: [Wq, L, utilization]

# answer: Wq = Infinity
# answer: L = Infinity
# answer: utilization = 0.6
