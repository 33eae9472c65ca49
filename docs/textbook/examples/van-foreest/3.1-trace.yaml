# A job starts when it has arrived and its predecessor has left. All measures follow from
# that rule.
model: queue
title: Seven jobs through one server
arrivals: {at: [1, 2, 3.5, 4, 9, 15, 15.5]}
service: {sequence: [4, 3, 2, 1, 2.5, 2, 1]}
ask: [Wq, W, L, max_wait, p_wait]

# answer: Wq = 2.42857
# answer: W = 4.64286
# answer: L = 1.80556
# answer: max_wait = 6
# answer: p_wait = 0.714286
