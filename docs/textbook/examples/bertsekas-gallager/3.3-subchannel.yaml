# Dividing a line among its streams makes each packet's delay ten times as long.
model: queue
title: One of ten separate channels
parameters: {streams: 10}
arrivals: {rate: 300 / streams}
service: {rate: 500 / streams}
ask: [L, W]

# answer: L = 1.5
# answer: W = 0.05
