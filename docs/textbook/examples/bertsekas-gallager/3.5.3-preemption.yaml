# Control packets no longer notice the other classes. Bulk traffic pays for it.
model: queue
title: The same traffic, with interruptions
discipline: preemptive-priority
classes:
  control: {arrivals: {rate: 0.5}, service: {distribution: deterministic, mean: 0.2}}
  voice: {arrivals: {rate: 0.3}, service: {mean: 1}}
  bulk: {arrivals: {rate: 0.1}, service: {distribution: uniform, min: 1, max: 4}}
ask:
  - W[control]
  - W[voice]
  - W[bulk]
  - Wq[bulk]
  - L

# answer: W[control] = 0.211111
# answer: W[voice] = 1.68519
# answer: W[bulk] = 7.30952
# answer: Wq[bulk] = 4.80952
# answer: L = 1.34206
