# From an empty start the number present is Poisson at every moment, so its mean and
# variance agree.
model: queue
title: Unlimited servers fill up
arrivals: {rate: 3}
service: {rate: 0.5}
servers: unlimited
ask:
  - at(1.5, L)
  - at(1.5, P(n = 2))
  - at(1.5, var(n))
  - P(n = 6)

# answer: at(1.5, L) = 3.1658
# answer: at(1.5, P(n = 2)) = 0.211372
# answer: at(1.5, var(n)) = 3.1658
# answer: P(n = 6) = 0.160623
