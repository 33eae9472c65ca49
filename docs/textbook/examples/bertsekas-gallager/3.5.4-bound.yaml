# It improves on Kingman's bound most at light loads. `sojourn compare` shows both.
model: queue
title: A tighter bound on the wait
arrivals: {distribution: erlang, k: 2, mean: 2}
service: {mean: 1.2}
ask: [Wq]

# answer with --method daley-upper: Wq = 1.95
