# A party of one to four arrives every five minutes on average. The number of guests varies
# more than a Poisson count of that mean would.
model: chain
title: Guests who come in groups
variables: {count: {min: 0, max: 150}}
rules:
  - {when: count < 150, rate: 1/5 * 1/6, set: {count: "min(count + 1, 150)"}}
  - {when: count < 150, rate: 1/5 * 1/3, set: {count: "min(count + 2, 150)"}}
  - {when: count < 150, rate: 1/5 * 1/3, set: {count: "min(count + 3, 150)"}}
  - {when: count < 150, rate: 1/5 * 1/6, set: {count: "min(count + 4, 150)"}}
ask:
  - at(60, E(count))
  - at(60, var(count))
  - at(15, P(count = 3))

# answer: at(60, E(count)) = 30
# answer: at(60, var(count)) = 86
# answer: at(15, P(count = 3)) = 0.0757178
