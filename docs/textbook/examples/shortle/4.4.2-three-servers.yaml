# Both classes have the same chance of waiting. Priority decides only for how long.
model: queue
title: Priority at three servers
service: {mean: 1}
servers: 3
discipline: priority
classes:
  gold: {arrivals: {rate: 0.9}}
  plain: {arrivals: {rate: 1.5}}
ask:
  - Wq[gold]
  - Wq[plain]
  - p_wait

# answer: Wq[gold] = 0.308186
# answer: Wq[plain] = 1.54093
# answer: p_wait = 0.647191
