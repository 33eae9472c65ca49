# These are the book's rounded probabilities for what departures leave in M/G/1/3. The
# methods must agree.
model: chain
title: One chain, several solvers
time: discrete
matrix:
  - [0.43, 0.36, 0.21]
  - [0.43, 0.36, 0.21]
  - [0, 0.43, 0.57]
ask: [P(state = 0), P(state = 1), P(state = 2)]

# answer: P(state = 0) = 0.288906
# answer: P(state = 1) = 0.382969
# answer: P(state = 2) = 0.328125
# answer with --method jacobi: P(state = 0) = 0.288906
# answer with --method gauss-seidel: P(state = 0) = 0.288906
