# One method finds the roots of a characteristic equation, and the other a rate matrix. Both
# are exact.
model: queue
title: E3/E3/1 in two ways
arrivals: {distribution: erlang, k: 3, rate: 1}
service: {distribution: erlang, k: 3, rate: 4/3}
ask: [Wq]

# answer with --method roots: Wq = 0.63394
# answer with --method matrix-geometric: Wq = 0.63394
