# Each joins if the reward covers their own expected cost. They ignore the delay to others,
# and a third of the possible gain is lost.
model: queue
title: Customers decide for themselves
parameters: {reward: 12, price: 1.25, mu: 2}
arrivals: {rate: 2}
service: {rate: mu}
join: reward - price * (n + 1) / mu >= 0
ask: [reward * throughput - price * L, p_block, L]

# answer: reward * throughput - price * L = 10.925
# answer: p_block = 0.05
# answer: L = 9.5
