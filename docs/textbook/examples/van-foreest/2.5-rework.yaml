# R counts the repairs and N the new jobs. A repair takes half the capacity of a new job.
model: recursion
title: Rework goes first
state: {R: 2, N: 8}
draw: {a: {sequence: [4, 8, 2, 1]}}
step:
  - dR = min(R - mod(R, 2), 6)
  - dN = min(N, 3 - dR / 2)
  - R = R + floor(0.2 * dN + 0.5) - dR
  - N = N + a - dN
ask:
  - at(2, E(N))
  - at(4, E(N))
  - at(3, E(R))
  - E(N)
  - E(dN)

# answer: at(2, E(N)) = 15
# answer: at(4, E(N)) = 13
# answer: at(3, E(R)) = 2
# answer: E(N) = 13
# answer: E(dN) = 2.5
