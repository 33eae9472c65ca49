# New jobs keep coming, so the pile shrinks at the service rate less the arrival rate.
model: chain
title: How long to clear ten jobs?
variables: {n: {min: 0, max: unlimited}}
initial: {n: 10}
rules:
  - {rate: 3, set: {n: n + 1}}
  - {when: n > 0, rate: 4, set: {n: n - 1}}
ask: [hitting_time(n = 0), hitting_time(n = 6)]

# answer: hitting_time(n = 0) = 10
# answer: hitting_time(n = 6) = 4
