# The formula multiplies three factors: variability, load and service time.
model: queue
title: A wait from means and variances
time_unit: min
arrivals: {distribution: uniform, min: 3, max: 9}
service: {mean: 5, variance: 4}
ask: [Wq, W]

# answer with --method sakasegawa: Wq = 3.04167
# answer with --method sakasegawa: W = 8.04167
