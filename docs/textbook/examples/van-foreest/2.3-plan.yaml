# A linear programme weighs producing early and holding stock against overtime and lost
# sales.
model: production-plan
title: Six weeks of normal and extra hours
demand: [6, 9, 20, 24, 7, 16]
price: 20
holding: 1.5
initial: 2
modes:
  normal: {capacity: 10, cost: 11}
  extra: {capacity: 4, cost: 17.6}
ask:
  - profit
  - made[normal, 1]
  - made[extra, 2]
  - made[extra, 3]
  - stock[2]
  - sold[6]

# answer: profit = 580.9
# answer: made[normal, 1] = 10
# answer: made[extra, 2] = 0
# answer: made[extra, 3] = 4
# answer: stock[2] = 7
# answer: sold[6] = 16
