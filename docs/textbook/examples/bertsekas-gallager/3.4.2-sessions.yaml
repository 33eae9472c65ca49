# Sessions do not hold each other up. Their number is Poisson, with a variance equal to its
# mean.
model: queue
title: How many sessions are active?
arrivals: {rate: 20}
service: {mean: 5}
servers: unlimited
ask: [L, var(n), W]

# answer: L = 100
# answer: var(n) = 100
# answer: W = 5
