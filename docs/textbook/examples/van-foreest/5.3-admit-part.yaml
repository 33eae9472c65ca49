# Only the items for which there is no room are lost.
model: queue
title: A batch enters as far as it fits
arrivals: {rate: 1, batch: {distribution: discrete-uniform, min: 1, max: 3}}
service: {rate: 3}
capacity: 5
admission: partial
ask: [L, P(n = 0), p_block, Wq, throughput]

# answer: L = 1.53158
# answer: P(n = 0) = 0.426316
# answer: p_block = 0.139474
# answer: Wq = 0.556575
# answer: throughput = 1.72105
