# The transform of the busy period is itself known only as the solution of an equation.
model: queue
title: Three tails from their transforms
time_unit: h
arrivals: {rate: 1.2/h}
service: {distribution: erlang, k: 2, mean: 40 min}
ask: [P(wait > 1), P(sojourn > 5), P(busy_period > 2)]

# answer with --method transform-inversion: P(wait > 1) = 0.545309
# answer with --method transform-inversion: P(sojourn > 5) = 0.14198
# answer with --method transform-inversion: P(busy_period > 2) = 0.295805
