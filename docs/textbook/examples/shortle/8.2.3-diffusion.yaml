# The number present is treated as a continuous quantity that drifts down and is reflected
# at zero.
model: queue
title: A busy queue as Brownian motion
arrivals: {rate: 0.95}
service: {rate: 1}
initial: 20
ask:
  - L
  - at(50, L)
  - at(400, L)

# answer with --method diffusion: L = 19.5
# answer with --method diffusion: at(50, L) = 17.7786
# answer with --method diffusion: at(400, L) = 16.7566
