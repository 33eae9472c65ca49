# Putting the short jobs ahead lowers the average wait. Compare 4.4.1-in-order.yaml.
model: queue
title: Quick trims go first
time_unit: min
parameters: {total: 5/60}
discipline: priority
classes:
  trim: {arrivals: {rate: total / 3}, service: {mean: 5}}
  full: {arrivals: {rate: 2 * total / 3}, service: {mean: 12.5}}
ask:
  - Lq[trim]
  - Lq[full]
  - Wq

# answer: Lq[trim] = 0.302419
# answer: Lq[full] = 3.62903
# answer: Wq = 47.1774
