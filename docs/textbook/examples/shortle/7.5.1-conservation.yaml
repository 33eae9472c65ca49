# The first answer weighs each class's wait by its load. Swap the classes, or remove the
# discipline, and it stays.
model: queue
title: Priority moves waiting around
discipline: priority
classes:
  short: {arrivals: {rate: 0.3}, service: {distribution: deterministic, mean: 1}}
  long: {arrivals: {rate: 0.2}, service: {mean: 2}}
ask:
  - 0.3 * Wq[short] + 0.4 * Wq[long]
  - P(n = 0)

# answer: 0.3 * Wq[short] + 0.4 * Wq[long] = 2.21667
# answer: P(n = 0) = 0.3
