# Regular arrivals help a little more than equally regular service does.
model: queue
title: Arrivals in four phases
arrivals: {distribution: erlang, k: 4, rate: 0.8}
service: {mean: 1}
ask: [Wq, P(wait > 1)]

# answer: Wq = 2.26738
# answer: P(wait > 1) = 0.510983
