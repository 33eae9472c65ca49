# `sojourn compare` sets them beside the exact value for this E2/E4/1 queue.
model: queue
title: Three approximations of one wait
arrivals: {distribution: erlang, k: 2, rate: 1}
service: {distribution: erlang, k: 4, mean: 0.95}
ask: [Wq]

# answer with --method marchal: Wq = 6.67901
# answer with --method kingman: Wq = 6.76875
# answer with --method heavy-traffic: Wq = 7.25625
