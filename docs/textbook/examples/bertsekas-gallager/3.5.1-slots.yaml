# An unused slot is a vacation. W is the delay under slotted frequency division, and Wq + 1
# that under time division.
model: queue
title: Four streams in slots
parameters: {streams: 4}
arrivals: {rate: 0.6 / streams}
service: {distribution: deterministic, mean: streams}
vacation: {distribution: deterministic, mean: streams}
ask: [Wq, W, Wq + 1]

# answer: Wq = 5
# answer: W = 9
# answer: Wq + 1 = 6
