# `eta` changes how often it fails, but not the share of time up. Rare, long failures hurt
# most; sweep it to get Table 1.
model: queue
title: Up 90% of the time
time_unit: h
parameters: {eta: 0.125}
arrivals: {rate: 0.8}
service: {mean: 1 h}
breakdowns: {uptime: {rate: eta}, repair: {rate: 9 * eta}, when: always}
ask: [W, P(n = 0), P(sojourn > 20)]

# answer: W = 10.8
# answer: P(n = 0) = 0.106494
# answer: P(sojourn > 20) = 0.157661
