# The high class never notices the low one, and has the L of M/M/1 at its own load.
model: queue
title: Urgent work interrupts
discipline: preemptive-priority
classes:
  high: {arrivals: {rate: 0.6}, service: {rate: 2}}
  low: {arrivals: {rate: 0.4}, service: {rate: 1}}
ask:
  - L[high]
  - L[low]
  - Lq[low]
  - P(n = 0)

# answer: L[high] = 0.428571
# answer: L[low] = 1.61905
# answer: Lq[low] = 1.21905
# answer: P(n = 0) = 0.3
