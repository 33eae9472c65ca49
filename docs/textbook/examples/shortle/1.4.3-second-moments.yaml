# Poisson arrivals who leave the queue in order tie the second factorial moment of its
# length to the second moment of the wait. The first two answers agree.
model: queue
title: Little's law for second moments
parameters: {lambda: 2.1}
arrivals: {rate: lambda}
service: {rate: 1}
servers: 3
ask: [E(nq * (nq - 1)), lambda^2 * E(wait^2), var(wait), L - Lq]

# answer: E(nq * (nq - 1)) = 5.36108
# answer: lambda^2 * E(wait^2) = 5.36108
# answer: var(wait) = 0.916402
# answer: L - Lq = 2.1
