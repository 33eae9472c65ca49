# Every wait is a whole number too, so Lindley's recursion is a Markov chain.
model: queue
title: A queue on whole numbers
arrivals: {distribution: discrete, values: [2, 3], probabilities: [0.5, 0.5]}
service: {distribution: discrete, values: [1, 3], probabilities: [0.5, 0.5]}
ask: [Wq, P(wait = 0), P(wait = 1), P(wait > 2)]

# answer: Wq = 0.707107
# answer: P(wait = 0) = 0.585786
# answer: P(wait = 1) = 0.242641
# answer: P(wait > 2) = 0.0710678
