# Compare the tail with 5.1-plain.yaml. Regular service shortens the long waits most.
model: queue
title: Service in four phases
arrivals: {rate: 0.8}
service: {distribution: erlang, k: 4, mean: 1}
ask: [Wq, P(wait > 5), P(wait > 10), P(wait > 20)]

# answer with --method spectral-expansion: Wq = 2.5
# answer with --method spectral-expansion: P(wait > 5) = 0.157634
# answer with --method spectral-expansion: P(wait > 10) = 0.029588
# answer with --method spectral-expansion: P(wait > 20) = 0.00104243
