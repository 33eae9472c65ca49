# At this high load the remaining tenth bears most of the waiting.
model: queue
title: Nine jobs in ten have priority
service: {rate: 3.2}
discipline: priority
classes:
  high: {arrivals: {rate: 0.9 * 3}}
  low: {arrivals: {rate: 0.1 * 3}}
ask:
  - Wq[high]
  - Wq[low]
  - Wq
  - Lq

# answer: Wq[high] = 1.875
# answer: Wq[low] = 30
# answer: Wq = 4.6875
# answer: Lq = 14.0625
