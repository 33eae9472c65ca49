# The share who are turned away differs from the share of time that the system is full.
model: queue
title: Punctual arrivals and room for five
arrivals: {distribution: deterministic, mean: 0.9}
service: {rate: 1}
capacity: 5
ask: [p_block, W, P(n = 5)]

# answer: p_block = 0.149542
# answer: W = 3.32222
# answer: P(n = 5) = 0.242524
