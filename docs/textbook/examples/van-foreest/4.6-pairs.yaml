# The number goes up by one and down by two, so more than one move can cross a level.
model: queue
title: Service in pairs, with room for three
arrivals: {rate: 3}
service: {rate: 2, batch: {min: 2, max: 2}}
capacity: 3
ask: [P(n = 0), P(n = 1), p_block, L, throughput]

# answer: P(n = 0) = 0.137931
# answer: P(n = 1) = 0.344828
# answer: p_block = 0.310345
# answer: L = 1.68966
# answer: throughput = 2.06897
