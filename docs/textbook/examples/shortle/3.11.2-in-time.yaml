# Four is also the long-run mean. Even so, the mean first dips, since the server starts out
# sure to be busy.
model: queue
title: M/M/1 that opens with four customers
arrivals: {rate: 0.8}
service: {rate: 1}
initial: 4
ask:
  - at(5, P(n = 0))
  - at(5, P(n = 6))
  - at(5, L)
  - at(30, L)

# answer: at(5, P(n = 0)) = 0.14511
# answer: at(5, P(n = 6)) = 0.0810699
# answer: at(5, L) = 3.33558
# answer: at(30, L) = 3.4262
