# Leaving after 2, or not joining when the wait would pass 2, loses the same customers.
model: queue
title: Nobody waits longer than 2
arrivals: {rate: 0.8}
service: {distribution: erlang, k: 2, mean: 1}
patience: {distribution: deterministic, mean: 2}
ask: [P(n = 0), p_abandon, throughput]

# answer: P(n = 0) = 0.322924
# answer: p_abandon = 0.153655
# answer: throughput = 0.677076
