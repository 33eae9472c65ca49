# A single server without a queue starts idle. The closed form of section 3.11.1 checks the
# result.
model: chain
title: Integrating Kolmogorov's equations
states: [idle, busy]
matrix:
  - [-1, 1]
  - [2, -2]
ask:
  - at(0.01, P(state = busy))
  - at(0.02, P(state = busy))
  - at(0.03, P(state = busy))
  - at(1, P(state = busy))

# answer with --method runge-kutta: at(0.01, P(state = busy)) = 0.00985149
# answer with --method runge-kutta: at(0.02, P(state = busy)) = 0.0194118
# answer with --method runge-kutta: at(0.03, P(state = busy)) = 0.0286896
# answer with --method runge-kutta: at(1, P(state = busy)) = 0.316738
