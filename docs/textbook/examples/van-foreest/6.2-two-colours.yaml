# The rare colour takes far longer to gather a lot, and that dominates its stay.
model: queue
title: Painting in lots of thirty
time_unit: h
service: {mean: 15 min}
classes:
  red: {arrivals: {rate: 0.5/h}}
  blue: {arrivals: {rate: 2.5/h}}
lots: {size: 30, setup: {mean: 2, sd: 1}}
ask:
  - W[red]
  - W[blue]
  - W

# answer with --method sakasegawa: W[red] = 40.7583
# answer with --method sakasegawa: W[blue] = 17.5583
# answer with --method sakasegawa: W = 21.425
