# Both classes wait equally long, so their queues are in proportion to their arrival rates.
model: queue
title: Trims and full cuts in order of arrival
time_unit: min
parameters: {total: 5/60}
classes:
  trim: {arrivals: {rate: total / 3}, service: {mean: 5}}
  full: {arrivals: {rate: 2 * total / 3}, service: {mean: 12.5}}
ask:
  - Lq[trim]
  - Lq[full]
  - Wq

# answer: Lq[trim] = 1.5625
# answer: Lq[full] = 3.125
# answer: Wq = 56.25
