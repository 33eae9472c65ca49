# Each service earns 12, and each customer present costs 1.25 per unit of time. Compare
# 7.6.1-selfish.yaml.
model: queue
title: How many should be let in?
parameters: {room: 1}
arrivals: {rate: 2}
service: {rate: 2}
capacity: room
optimize:
  vary: {room: {min: 1, max: 40, integer: true}}
  maximize: 12 * throughput - 1.25 * L
ask: [room, objective]

# answer: room = 5
# answer: objective = 16.875
