# With `capacity` equal to `servers`, a call that finds all lines busy is lost. Its chance
# is Erlang B.
model: queue
title: Four lines and no queue
arrivals: {rate: 6}
service: {rate: 3}
servers: 4
capacity: 4
ask: [p_block, throughput, W, Wq]

# answer: p_block = 0.0952381
# answer: throughput = 5.42857
# answer: W = 0.333333
# answer: Wq = 0
