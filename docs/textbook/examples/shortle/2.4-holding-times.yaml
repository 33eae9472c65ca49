# The matrix says where M/M/1/3 goes next, and `holding` how long it stays on average.
# Together they give the shares of time.
model: chain
title: A queue from its jumps and holding times
time: discrete
matrix:
  - [0, 1, 0, 0]
  - [0.6, 0, 0.4, 0]
  - [0, 0.6, 0, 0.4]
  - [0, 0, 1, 0]
holding: [1/2, 1/5, 1/5, 1/3]
ask: [P(state = 0), P(state = 3), E(state)]

# answer: P(state = 0) = 0.415385
# answer: P(state = 3) = 0.123077
# answer: E(state) = 1.01538
