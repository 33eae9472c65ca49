# Small lots overload the station with setups, and large ones take long to gather.
model: queue
title: The best lot size
time_unit: h
parameters: {lot: 30}
service: {mean: 15 min}
classes:
  red: {arrivals: {rate: 0.5/h}}
  blue: {arrivals: {rate: 2.5/h}}
lots: {size: lot, setup: {mean: 2, sd: 1}}
optimize:
  vary: {lot: {min: 10, max: 60, integer: true}}
  minimize: W[red]
ask: [lot, objective]

# answer with --method sakasegawa: lot = 29
# answer with --method sakasegawa: objective = 40.6655
