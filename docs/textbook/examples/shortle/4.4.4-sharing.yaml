# A job's mean stay divided by its size is the same for small and large jobs.
model: queue
title: Sharing slows all jobs alike
discipline: ps
classes:
  small: {arrivals: {rate: 0.6}, service: {distribution: deterministic, mean: 0.5}}
  large: {arrivals: {rate: 0.04}, service: {distribution: deterministic, mean: 10}}
ask:
  - W[small] / 0.5
  - W[large] / 10
  - L

# answer: W[small] / 0.5 = 3.33333
# answer: W[large] / 10 = 3.33333
# answer: L = 2.33333
