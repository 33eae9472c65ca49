# The system can then hold more than its `capacity`.
model: queue
title: A batch enters whole if there is any room
arrivals: {rate: 1, batch: {distribution: discrete-uniform, min: 1, max: 3}}
service: {rate: 3}
capacity: 6
admission: accept
ask: [L, P(n = 0), p_block, Wq, throughput]

# answer: L = 1.95078
# answer: P(n = 0) = 0.390048
# answer: p_block = 0.0850722
# answer: Wq = 0.732749
# answer: throughput = 1.82986
