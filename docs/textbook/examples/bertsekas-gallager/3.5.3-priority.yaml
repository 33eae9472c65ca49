# A control packet overtakes the queue, but waits for the packet on the line.
model: queue
title: Control, voice and bulk traffic
discipline: priority
classes:
  control: {arrivals: {rate: 0.5}, service: {distribution: deterministic, mean: 0.2}}
  voice: {arrivals: {rate: 0.3}, service: {mean: 1}}
  bulk: {arrivals: {rate: 0.1}, service: {distribution: uniform, min: 1, max: 4}}
ask:
  - Wq[control]
  - Wq[voice]
  - Wq[bulk]
  - W[bulk]
  - W

# answer: Wq[control] = 0.733333
# answer: Wq[voice] = 1.22222
# answer: Wq[bulk] = 3.14286
# answer: W[bulk] = 5.64286
# answer: W = 1.88624
