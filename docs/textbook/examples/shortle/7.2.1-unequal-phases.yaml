# Gaps and services are each a sum of exponential times with different rates.
model: queue
title: Unequal phases on both sides
arrivals: {distribution: hypoexponential, rates: [1, 2]}
service: {distribution: hypoexponential, rates: [2, 3, 4]}
ask: [Wq, p_wait, P(wait > 2), L]

# answer: Wq = 1.1575
# answer: p_wait = 0.632641
# answer: P(wait > 2) = 0.212975
# answer: L = 1.49389
