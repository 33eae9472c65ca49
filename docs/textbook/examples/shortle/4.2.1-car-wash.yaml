# It starts with a single car, and a second can still join the wash under way.
model: queue
title: A car wash for two cars at a time
time_unit: min
arrivals: {rate: 20/h}
service: {mean: 5 min, batch: {min: 1, max: 2, late_join: true}}
ask: [L, Lq, P(n = 0), Wq, p_wait]

# answer: L = 7.65331
# answer: Lq = 5.98665
# answer: P(n = 0) = 0.115563
# answer: Wq = 17.9599
# answer: p_wait = 0.782229
