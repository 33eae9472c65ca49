# Large batches are refused more often than small ones.
model: queue
title: A batch enters whole or not at all
arrivals: {rate: 1, batch: {distribution: discrete-uniform, min: 1, max: 3}}
service: {rate: 3}
capacity: 5
admission: reject
ask: [L, P(n = 0), p_block, Wq, throughput]

# answer: L = 1.36567
# answer: P(n = 0) = 0.448523
# answer: p_block = 0.172785
# answer: Wq = 0.492128
# answer: throughput = 1.65443
