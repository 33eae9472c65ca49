# Half of the busy periods are shorter than one mean service, but a few are very long.
model: queue
title: How long until the server can rest?
arrivals: {rate: 0.6}
service: {rate: 1}
ask: [E(busy_period), var(busy_period), P(busy_period <= 1), P(busy_period > 10)]

# answer: E(busy_period) = 2.5
# answer: var(busy_period) = 25
# answer: P(busy_period <= 1) = 0.53223
# answer: P(busy_period > 10) = 0.0529819
