# More sites shorten the travel, but split the demand and so lose the gain of pooling.
model: queue
title: How many sites, and how large?
parameters: {sites: 1, c: 10}
arrivals: {rate: 30 / sites}
service: {rate: 4}
servers: c
optimize:
  vary: {sites: {min: 1, max: 6, integer: true}, c: {min: 1, max: 14, integer: true}}
  minimize: sites * (10 + 4 * c + 15 * L) + 200 / sqrt(sites)
ask: [sites, c, objective]

# answer: sites = 3
# answer: c = 5
# answer: objective = 323.837
