# First each hour gets the fewest cashiers who meet the target. Then the cheapest shifts
# cover them. The volumes are made up.
model: staffing
title: From a day's demand to shifts
service: {mean: 1.5 min}
interval: 1 h
volumes: [25, 50, 80, 105, 120, 110, 70, 95, 60, 30]
target: [L <= 5]
shifts:
  a: {pattern: "++-++", cost: 40}
  b: {pattern: "+++-+", cost: 40}
  c: {pattern: "++-+++", cost: 48}
  d: {pattern: "+++-++", cost: 48}
ask:
  - servers[1]
  - servers[3]
  - servers[4]
  - servers[5]
  - cost

# answer: servers[1] = 1
# answer: servers[3] = 3
# answer: servers[4] = 4
# answer: servers[5] = 4
# answer: cost = 264
